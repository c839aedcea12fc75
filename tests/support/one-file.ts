// For mutation testing: loads several test files as one, so that Jest sets up once for each mutant.
import { readdirSync } from "node:fs";
import { join } from "node:path";

const files = readdirSync(join(__dirname, ".."), { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith(".test.ts"),
);

for (const prefix of process.env.TEST_PREFIXES.split(" ")) {
  for (const file of files.sort().filter((each) => each.startsWith(prefix))) jest.requireActual(`../${file}`);
}
