// The forms in which users store values, and the files that hold one release's samples of them.
import { Account, KINDS, typeNamed, valueOf } from "./stated.js";
import { VALUES, WEIGHTS } from "./values.js";

const classes = { Account };

/** `open` is given the statement only for what a user keeps beside the data: a type and a length. A hash does not open. */
export const FORMS = {
  json: {
    since: "0.1.0",
    write: (_, value) => JSON.stringify(value),
    open: (std, text, { kind, parts: [type] }) => KINDS[kind].fromJSON(std, JSON.parse(text), type),
  },
  bytes: {
    since: "0.1.0",
    write: (_, packed) => `0x${Buffer.from(packed.bytes).toString("hex")}`,
    open: (std, text, { parts: [type, { length }] }) =>
      std.PackedArray.view(typeNamed(std, type), Buffer.from(text.slice(2), "hex"), length),
  },
  fnv1a: {
    since: "0.1.0",
    write: (std, key) => `0x${std.hash(key, std.Fnv1a).toString(16)}`,
  },
  serialize: {
    since: "0.2.0",
    write: (std, value) => JSON.stringify(std.serialize(value, { classes })),
    open: (std, text) => std.deserialize(text, { classes }),
  },
};

export const isIn = (version, { since }) => since.localeCompare(version, "en", { numeric: true }) <= 0;

/** Every value that a release could store, once for each of its forms. */
export const samplesOf = (version) =>
  Object.keys(FORMS)
    .filter((form) => isIn(version, FORMS[form]))
    .flatMap((form) =>
      VALUES.filter((each) => isIn(version, each) && each.forms.includes(form)).map((each) => ({ form, ...each })),
    );

/** The contents of a release's files, by their names, as the build `std` writes them. */
export function filesOf(std, version) {
  const rows = samplesOf(version).map(({ form, name, value }) =>
    [form, name, FORMS[form].write(std, valueOf(std, value))].join("\t"),
  );
  const files = { "samples.tsv": Buffer.from(`${rows.join("\n")}\n`) };
  if (!isIn(version, WEIGHTS)) return files;
  const parts = std.write_safetensors(valueOf(std, WEIGHTS.tensors), WEIGHTS.metadata);
  return { ...files, "weights.safetensors": Buffer.concat(parts) };
}
