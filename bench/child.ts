// What `runSuite` runs: the matching jobs of one suite, whose rows it prints as JSON.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Job, measure } from "./harness.js";
import { type Request, SUITES } from "./suites.js";

type Module = { jobs: () => Generator<Job> };

const request = JSON.parse(process.argv[2]) as Request;
const suite = SUITES[request.name];
const withoutWasm = request.withoutWasm || suite.withoutWasm;

/** The most that a job may cost, as a multiple of what it costs in another build. */
const ALLOWANCE = withoutWasm ? 1.5 : suite.isArrays ? 1.25 : 1.2;

/** Both builds run in this process and take turns. Each has its own copy of the suite, with the same inputs. */
function* besideOtherBuild(jobs: Generator<Job>, others: Generator<Job>): Generator<Job> {
  for (const job of jobs) {
    const other = others.next().value as Job;
    const peers = [{ name: "the other build", run: other.ours, target: ALLOWANCE }];
    // The differences are small, so the turns are more and shorter.
    yield { turns: 11, milliseconds: 30, ...job, peers };
  }
  others.return(undefined);
}

async function selectJobs({ name, against }: Request): Promise<Iterable<Job>> {
  const { jobs } = (await import(`./${name}.js`)) as Module;
  if (!against) return jobs();
  try {
    const other = (await import(pathToFileURL(join(against, `${name}.js`)).href)) as Module;
    return besideOtherBuild(jobs(), other.jobs());
  } catch (error) {
    const missing = /does not provide an export named '(\w+)'/.exec(String(error));
    if (!missing) throw error;
    console.error(`\n${name}: left out, since the other build has no ${missing[1]}`);
    return [];
  }
}

if (withoutWasm) Reflect.deleteProperty(globalThis, "WebAssembly");
const pattern = new RegExp(request.pattern);
const rows = [];
for (const job of await selectJobs(request)) if (pattern.test(job.name)) rows.push(...measure(job));
// The peers' targets are set for WebAssembly, unless the suite itself goes without.
const hasTargets = request.against || !request.withoutWasm || suite.withoutWasm;
console.log(JSON.stringify(hasTargets ? rows : rows.map((row) => ({ ...row, target: undefined }))));
