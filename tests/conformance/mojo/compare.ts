// Judges the oracles' answers to calls, whether they are recorded or live.
import { ABSENT, CALLS } from "./calls.js";
import { DIFFERENCES, NOT_RUN } from "./differences.js";
import { MODELS } from "./models.js";
import { answerOf, show } from "./notation.js";
import { COMPILERS, ORACLES, PYTHON } from "./versions.js";

export const nameOf = ({ title }) => title.toLowerCase().match(/\w+/g).join("_");

/** An example that is no call from the table is a member of its own, without arguments. */
export const exampleOf = (row) => (typeof row.example === "string" ? row.example : `example.${nameOf(row)}()`);

const BY_EXAMPLE = new Map(DIFFERENCES.map((row) => [exampleOf(row), row]));

const isRun = (answer) => !Object.values(NOT_RUN).includes(answer);

function rowOfExample({ example, answers }) {
  const mojo = (types, oracle) =>
    isRun(answers[COMPILERS.indexOf(oracle)]) && (example.mojo.call?.(null, types, oracle) ?? example.mojo);
  return { args: {}, types: [[]], mojo, ours: example.ours };
}

export const ROWS = new Map([
  ...CALLS.map((row) => [row.member, row]),
  ...DIFFERENCES.filter((row) => typeof row.example !== "string").map((row) => [
    `example.${nameOf(row)}`,
    rowOfExample(row),
  ]),
] as [string, (typeof CALLS)[number]][]);

/** The code that makes a call in an oracle, if the oracle has the member. */
export function sourceOf({ member, types }, oracle) {
  if (ABSENT[oracle]?.includes(member)) return undefined;
  const source = ROWS.get(member)[oracle === PYTHON ? "python" : "mojo"];
  return typeof source === "function" ? source(types, oracle) : source;
}

/** Mojo has one type of error. A TypeError here is never its equal: it may come from a mistake in the table. */
export const agree = (ours, theirs) =>
  ours === theirs || (theirs === "Error" && /^(Key|Value|Overflow)Error$/.test(ours));

export const differsFrom = ({ answers }, oracle) =>
  oracle !== PYTHON && !agree(answers[2], answers[COMPILERS.indexOf(oracle)]);

const CLAIMANTS = new Map(
  CALLS.map(({ member }) => [member, DIFFERENCES.filter((row) => row.claims && row.members.includes(member))]),
);

const claimsOn = (call) => (CLAIMANTS.get(call.member) ?? []).filter((row) => row.claims(call.values, call));

export function isAsked(call, oracle) {
  if (!sourceOf(call, oracle)) return false;
  const row = BY_EXAMPLE.get(call.text);
  if (row) return isRun(row.answers[COMPILERS.indexOf(oracle)]);
  return !claimsOn(call).some((each) => differsFrom(each, oracle));
}

function ourAnswer({ member, owner, types, values }) {
  const { args, ours } = ROWS.get(member);
  const make = () =>
    Object.values<{ ours? }>(args).map((kind, i) => (kind.ours ? kind.ours(values[i], types[0]) : values[i]));
  return answerOf(() => (ours.withTypes?.(...types) ?? ours)(...make()), owner === "example" ? String : show);
}

/** Where a call is claimed from every oracle, a model gives the answer. */
function modelAnswer(call) {
  const model = claimsOn(call).find((row) => row.model)?.model ?? MODELS[call.owner];
  return answerOf(() => model(call));
}

function problemsOf(call, answers, ours) {
  const asked = ORACLES.filter((oracle) => isAsked(call, oracle));
  const unrecorded = ORACLES.filter((oracle) => asked.includes(oracle) !== oracle in answers);
  if (unrecorded.length > 0) return [`${call.text}: the claims on it have changed for ${unrecorded.join(" and ")}.`];

  const row = BY_EXAMPLE.get(call.text);
  if (row) {
    const found = [...COMPILERS.map((oracle, i) => answers[oracle] ?? row.answers[i]), ours];
    const holds = found.every((answer, i) => answer === row.answers[i]);
    return holds ? [] : [`${call.text} gives ${JSON.stringify(found)}, which is not what its row of differences says.`];
  }
  const judges = asked.length > 0 ? Object.entries(answers) : [["the model", modelAnswer(call)]];
  return judges
    .filter(([, theirs]) => !agree(ours, theirs))
    .map(([name, theirs]) => `${call.text} gives ${ours}, but ${name} gives ${theirs}.`);
}

/** Makes a call here. The verdict has our answer, and a sentence for each thing that is wrong. */
export function judge({ call, answers }) {
  if (!ROWS.has(call.member)) return { call, answers, problems: [`${call.text} is in no table.`] };
  const ours = ourAnswer(call);
  return { call, answers, ours, problems: problemsOf(call, answers, ours) };
}
