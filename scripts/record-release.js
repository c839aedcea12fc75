// node scripts/record-release.js COMMIT
// Builds a commit with its own tools, checks that it compiles and runs tests/released/VERSION/program.ts, and has it
// write its public names and its samples of each stored form into that folder.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * The output of Git in this repository, or `undefined` if it fails.
 * @param {string[]} args
 */
function git(...args) {
  const { status, stdout } = spawnSync("git", args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

const name = process.argv[2] ?? fail("Name the commit of the release: npm run record -- COMMIT");
const commit = git("rev-parse", "--verify", `${name}^{commit}`) ?? fail(`This clone has no commit named ${name}.`);
const { version } = JSON.parse(git("show", `${commit}:package.json`) ?? fail(`${name} has no package.json.`));
const folder = `tests/released/${version}`;
if (!existsSync(`${folder}/program.ts`)) fail(`${name} is version ${version}. Write ${folder}/program.ts first.`);
// Otherwise a later commit with the same version could replace the samples that it no longer opens.
if (existsSync(`${folder}/samples.tsv`)) fail(`${name} is version ${version}, whose samples are already recorded.`);

const checkout = mkdtempSync(join(tmpdir(), "mojo-std-"));
process.on("exit", () => rmSync(checkout, { recursive: true, force: true }));

/**
 * Runs a command in the checkout, and ends the script if it fails.
 * @param {string} command
 * @param {string[]} args
 */
function run(command, ...args) {
  try {
    execFileSync(command, args, { cwd: checkout, stdio: "inherit" });
  } catch {
    fail(`${command} ${args.join(" ")} failed for ${name}, so nothing was recorded.`);
  }
}

run("git", "clone", "--quiet", "--no-checkout", process.cwd(), ".");
run("git", "checkout", "--quiet", commit);
// `npm ci` also builds dist/.
run("npm", "ci", "--no-audit", "--no-fund", "--prefer-offline");
for (const file of ["tests/released/tsconfig.json", `${folder}/program.ts`]) cpSync(file, join(checkout, file));
run("npx", "tsc", "--project", "tests/released");
run("node", `build/released/${version}/program.js`);

buildSync({
  entryPoints: ["tests/released/forms.ts", "tests/released/names.ts"],
  outdir: checkout,
  bundle: true,
  format: "esm",
});
const [std, { filesOf }, { namesOf }] = await Promise.all(
  ["dist/index.js", "forms.js", "names.js"].map((file) => import(pathToFileURL(join(checkout, file)).href)),
);
const files = { ...filesOf(std, version), "names.tsv": namesOf(std), "commit.txt": `${commit}\n` };
for (const [file, contents] of Object.entries(files)) {
  writeFileSync(`${folder}/${file}`, contents);
  console.log(`Wrote ${folder}/${file}`);
}
