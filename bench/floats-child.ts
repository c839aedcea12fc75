// What floats-process.ts runs: the rows that match the argument, printed as JSON.
import { floats } from "./floats.js";
import { selection } from "./harness.js";

selection.pattern = new RegExp(process.argv[2]);
console.log(JSON.stringify([...floats()]));
