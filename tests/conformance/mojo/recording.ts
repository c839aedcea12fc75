// The recording is gzipped text: a line for each call, with its answers after tabs. docs/conformance.md describes it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { ROOT } from "../../support/processes.js";
import { parseCall } from "./notation.js";
import { ORACLES } from "./versions.js";

export const RECORDING = join(ROOT, "tests/conformance/mojo/recording.tsv.gz");

export function readRecording() {
  const [[, ...oracles], ...lines] = gunzipSync(readFileSync(RECORDING))
    .toString()
    .split("\n")
    .slice(0, -1)
    .map((line) => line.split("\t"));
  return lines.map(([text, ...answers]) => ({
    call: parseCall(text),
    answers: Object.fromEntries(oracles.map((oracle, i) => [oracle, answers[i]]).filter(([, answer]) => answer)),
  }));
}

export function writeRecording(entries) {
  const lines = entries.map(({ call, answers }) => [call.text, ...ORACLES.map((oracle) => answers[oracle])]);
  const text = [["Call", ...ORACLES], ...lines].map((cells) => `${cells.join("\t")}\n`).join("");
  writeFileSync(RECORDING, gzipSync(text, { level: 9 }));
}
