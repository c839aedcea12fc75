import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { output, ROOT } from "./processes.js";

export const WORKOUT = pathToFileURL(join(ROOT, "tests/package/workout.mjs")).href;

export function workoutInNode(...flags) {
  return output(process.execPath, [
    ...flags,
    "-e",
    `import("${WORKOUT}").then(({ workout }) => console.log(workout()))`,
  ]).trim();
}
