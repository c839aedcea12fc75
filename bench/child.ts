// What `inFreshProcess` runs: the matching rows of one exported function, printed as JSON.
import { type Row, selection } from "./harness.js";

type Suite = () => Iterable<Row> | AsyncIterable<Row>;

const [module, exported, pattern, kind] = process.argv.slice(2);
selection.pattern = new RegExp(pattern);
selection.sweeps = kind === "sweeps";
const suites = (await import(`./${module}.js`)) as Record<string, Suite>;
const rows: Row[] = [];
for await (const row of suites[exported]()) rows.push(row);
console.log(JSON.stringify(rows));
