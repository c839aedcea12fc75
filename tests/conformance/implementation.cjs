// Runs before each test file when IMPLEMENTATION is set, and puts that module in the place of "mojo-std".
module.exports = async () => {
  const { existsSync } = await import("node:fs");
  const { resolve } = await import("node:path");
  // npm runs a script in the project's root, and says where the command was typed.
  const path = resolve(process.env.INIT_CWD ?? "", process.env.IMPLEMENTATION);
  if (!existsSync(path)) throw new Error(`IMPLEMENTATION must be the path of a module, but there is no ${path}`);
  const loaded = await import(path);
  // A CommonJS module's exports are its default.
  const library = { ...loaded.default, ...loaded };
  jest.doMock("mojo-std", () => library, { virtual: true });
};
