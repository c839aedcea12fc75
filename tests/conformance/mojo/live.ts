// npm run conformance:mojo [-- --record]
// Asks the oracles the recorded calls and new ones.
import { parseArgs } from "node:util";
import { seed } from "../../support/property.js";
import { isAsked, judge } from "./compare.js";
import { drawCalls } from "./draw.js";
import { start } from "./oracles.js";
import { readRecording, writeRecording } from "./recording.js";
import { tally } from "./totals.js";
import { ORACLES } from "./versions.js";

const RECORDED = { seed: 1, count: 105 };
const LIVE = { rounds: process.env.LONG ? 100 : 1, count: 300 };

async function answer(oracles, calls) {
  const entries = calls.map((call) => ({ call, answers: {} }));
  const askOne = async ({ name, ask }) => {
    const asked = entries.filter(({ call }) => isAsked(call, name));
    (await ask(asked.map(({ call }) => call))).forEach((text, i) => (asked[i].answers[name] = text));
  };
  await Promise.all(oracles.map(askOne));
  return entries;
}

function stopAt(problems) {
  if (problems.length > 0) throw new Error([...problems.slice(0, 100), `Problems: ${problems.length}`].join("\n"));
}

function conclude(heading, entries) {
  const verdicts = entries.map(judge);
  console.log(heading);
  console.table(Object.fromEntries(ORACLES.map((oracle) => [oracle, tally(verdicts, oracle)])));
  stopAt(verdicts.flatMap(({ problems }) => problems));
}

async function record(oracles) {
  const entries = await answer(oracles, drawCalls(RECORDED.seed, RECORDED.count));
  conclude("Calls to record:", entries);
  writeRecording(entries);
}

async function askAgain(oracles) {
  const recorded = readRecording();
  const entries = await answer(
    oracles,
    recorded.map(({ call }) => call),
  );
  const changes = recorded.flatMap(({ call, answers }, i) =>
    ORACLES.filter((oracle) => answers[oracle] !== entries[i].answers[oracle]).map(
      (oracle) => `${call.text} was recorded as ${answers[oracle]}, but ${oracle} gives ${entries[i].answers[oracle]}.`,
    ),
  );
  stopAt(changes);
  console.log(`The answers to the ${recorded.length} recorded calls have not changed.`);
}

async function main() {
  const { values } = parseArgs({ options: { record: { type: "boolean" } } });
  console.log(`Preparing ${ORACLES.join(", ")} in build/oracles. The first time takes a minute or two.`);
  const oracles = await Promise.all(ORACLES.map(start));
  await (values.record ? record : askAgain)(oracles);
  for (let round = 0; round < LIVE.rounds; round++) {
    const roundSeed = seed + round * 100_000;
    const entries = await answer(oracles, drawCalls(roundSeed, LIVE.count));
    conclude(`New calls, with SEED=${roundSeed}:`, entries);
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
