// What each release really wrote opens to the stated values. `npm run record` wrote the samples.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as std from "mojo-std";
import { version as current } from "../../package.json";
import { filesOf, FORMS, isIn, samplesOf } from "./forms.js";
import { RELEASES } from "./releases.js";
import { statementOf } from "./stated.js";
import { WEIGHTS } from "./values.js";

const rowsOf = (file) => String(file).trimEnd().split(/\r?\n/);

describe("Releases", () => {
  test("the version in package.json has its program and its samples", () => expect(RELEASES).toContain(current));
});

describe.each(RELEASES)("Data stored by %s", (version) => {
  const read = (name) => readFileSync(join(__dirname, version, name));
  const rows = rowsOf(read("samples.tsv"));
  const texts = new Map(rows.map((row) => row.split("\t")).map(([form, name, text]) => [`${form} ${name}`, text]));
  const openable = Object.keys(FORMS).filter((form) => FORMS[form].open && isIn(version, FORMS[form]));

  test.each(openable)("the %s form opens to the stated values", (form) => {
    for (const { name, value } of samplesOf(version).filter((sample) => sample.form === form)) {
      const opened = FORMS[form].open(std, texts.get(`${form} ${name}`), value);
      expect({ [name]: statementOf(std, opened) }).toStrictEqual({ [name]: value });
    }
  });

  test("the same values still give the same Fnv1a hashes, bytes and texts", () => {
    expect(rowsOf(filesOf(std, version)["samples.tsv"])).toEqual(rows);
  });

  if (!isIn(version, WEIGHTS)) return;

  test("the safetensors file opens to the stated tensors, whole and piece by piece", async () => {
    const file = read("weights.safetensors");
    const [whole, opened] = [std.read_safetensors(file), await std.open_safetensors(new Blob([file]))];
    for (const { metadata, tensors } of [whole, opened]) {
      expect(metadata).toEqual(WEIGHTS.metadata);
      expect([...tensors.keys()].sort()).toEqual(Object.keys(WEIGHTS.tensors).sort());
    }
    for (const [name, tensor] of Object.entries(WEIGHTS.tensors)) {
      expect(statementOf(std, [whole.tensors.get(name), await opened.read(name)])).toEqual([tensor, tensor]);
    }
  });

  test("the same tensors still give the same safetensors file", () => {
    expect(filesOf(std, version)["weights.safetensors"]).toEqual(read("weights.safetensors"));
  });
});
