// The example that runs a sentence model, on a tiny one with random weights.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DType, PackedArray, write_safetensors } from "mojo-std";
import { run, temporaryFolder } from "../support/processes.js";

const [WIDTH, INNER, HEADS, LAYERS, POSITIONS, EPSILON] = [18, 28, 3, 2, 16, 0.01];
const VOCABULARY = "[PAD] [UNK] [CLS] [SEP] the cat dog cafe sleep sle ##ep ##s ##ing a ##a , $ 東 σ ##σ".split(" ");
const CONFIG = {
  model_type: "bert",
  hidden_act: "gelu",
  hidden_size: WIDTH,
  intermediate_size: INNER,
  num_attention_heads: HEADS,
  num_hidden_layers: LAYERS,
  max_position_embeddings: POSITIONS,
  type_vocab_size: 2,
  vocab_size: VOCABULARY.length,
  layer_norm_eps: EPSILON,
};

let seed = 1;
const random = () => Math.fround((seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff - 0.5);
const list = (length, valueAt) => Array.from({ length }, (_, i) => valueAt(i));
const matrix = (rows, columns) => list(rows, () => list(columns, random));

const weights = {
  "embeddings.word_embeddings.weight": matrix(VOCABULARY.length, WIDTH),
  "embeddings.position_embeddings.weight": matrix(POSITIONS, WIDTH),
  "embeddings.token_type_embeddings.weight": matrix(2, WIDTH),
};
function addWeights(name, outputs, inputs?) {
  weights[`${name}.weight`] = inputs ? matrix(outputs, inputs) : list(outputs, () => Math.fround(1 + random()));
  weights[`${name}.bias`] = list(outputs, random);
}
addWeights("embeddings.LayerNorm", WIDTH);
for (const layer of list(LAYERS, (i) => `encoder.layer.${i}`)) {
  for (const part of ["self.query", "self.key", "self.value", "output.dense"])
    addWeights(`${layer}.attention.${part}`, WIDTH, WIDTH);
  addWeights(`${layer}.attention.output.LayerNorm`, WIDTH);
  addWeights(`${layer}.intermediate.dense`, INNER, WIDTH);
  addWeights(`${layer}.output.dense`, WIDTH, INNER);
  addWeights(`${layer}.output.LayerNorm`, WIDTH);
}

// BERT in float64, a number at a time.
const sum = (xs) => xs.reduce((a, b) => a + b, 0);
const inner = (xs, ys) => sum(xs.map((x, i) => x * ys[i]));
const plus = (xs, ys) => xs.map((x, i) => x + ys[i]);
const linear = (name, xs) => weights[`${name}.weight`].map((row, i) => inner(row, xs) + weights[`${name}.bias`][i]);

function norm(name, xs) {
  const centred = xs.map((x) => x - sum(xs) / WIDTH);
  const deviation = Math.sqrt(inner(centred, centred) / WIDTH + EPSILON);
  const [gain, bias] = [weights[`${name}.LayerNorm.weight`], weights[`${name}.LayerNorm.bias`]];
  return centred.map((x, i) => (x / deviation) * gain[i] + bias[i]);
}

/** `x` times the normal distribution's function, which is summed as a series. */
function gelu(x) {
  let series = 0;
  for (let term = x, n = 3; series + term !== series; term *= (x * x) / n, n += 2) series += term;
  return x * (0.5 + (series * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI));
}

function attend(query, keys, values) {
  const size = WIDTH / HEADS;
  return list(WIDTH, (column) => {
    const head = (xs) => xs.slice(column - (column % size)).slice(0, size);
    const shares = keys.map((key) => Math.exp(inner(head(query), head(key)) / Math.sqrt(size)));
    return sum(values.map((value, token) => value[column] * shares[token])) / sum(shares);
  });
}

function bert(ids) {
  const row = (table, i) => weights[`embeddings.${table}_embeddings.weight`][i];
  let rows = ids.map((id, i) =>
    norm("embeddings", [row("word", id), row("position", i), row("token_type", 0)].reduce(plus)),
  );
  for (const layer of list(LAYERS, (i) => `encoder.layer.${i}`)) {
    const project = (part) => rows.map((xs) => linear(`${layer}.attention.self.${part}`, xs));
    const [queries, keys, values] = ["query", "key", "value"].map(project);
    rows = rows.map((xs, i) => {
      const attended = linear(`${layer}.attention.output.dense`, attend(queries[i], keys, values));
      const mixed = norm(`${layer}.attention.output`, plus(xs, attended));
      const wide = linear(`${layer}.intermediate.dense`, mixed).map(gelu);
      return norm(`${layer}.output`, plus(mixed, linear(`${layer}.output.dense`, wide)));
    });
  }
  const total = rows.reduce(plus);
  return total.map((x) => x / Math.hypot(...total));
}

const tensors = Object.entries<number[] | number[][]>(weights).map(([name, values]) => {
  const shape = Array.isArray(values[0]) ? [values.length, values[0].length] : [values.length];
  return [name, { shape, data: PackedArray.from(DType.float32, values.flat()) }] as const;
});
const FILES = {
  "config.json": CONFIG,
  "sentence_bert_config.json": { max_seq_length: 12 },
  "tokenizer_config.json": { do_lower_case: true, strip_accents: null },
  "1_Pooling/config.json": { pooling_mode_cls_token: false, pooling_mode_mean_tokens: true },
  "modules.json": ["Transformer", "Pooling", "Normalize"].map((name) => ({ type: `models.${name}` })),
  "vocab.txt": `${VOCABULARY.join("\n")}\n`,
  "model.safetensors": Buffer.concat(write_safetensors(tensors)),
  "lines.txt": "The dog sleeps\n\nthe cat, the café\na\n",
};
const idsOf = (pieces) => `[CLS] ${pieces} [SEP]`.split(/ +/).map((piece) => VOCABULARY.indexOf(piece));

describe("The example that runs a sentence model", () => {
  const inFolder = temporaryFolder();

  /** Writes the model, with some files changed. One that is `undefined` is left out. */
  function folderWith(changes = {}) {
    const folder = inFolder("model");
    mkdirSync(join(folder, "1_Pooling"), { recursive: true });
    for (const [name, data] of Object.entries({ ...FILES, ...changes })) {
      if (data === undefined) rmSync(join(folder, name), { force: true });
      else
        writeFileSync(
          join(folder, name),
          typeof data === "string" || Buffer.isBuffer(data) ? data : JSON.stringify(data),
        );
    }
    return folder;
  }

  function search(changes?) {
    const folder = folderWith(changes);
    return run(process.execPath, ["docs/examples/embed.mjs", folder, "the cat", join(folder, "lines.txt")]);
  }

  /** What a member of the loaded model returns or throws for each input. */
  function callsOf(member, inputs, flags: string[] = []) {
    const program = `import { load } from "./docs/examples/embed.mjs";
      const call = load(${JSON.stringify(folderWith())}).${member};
      const outcome = (input) => { try { return [...call(input)]; } catch (error) { return error.message; } };
      console.log(JSON.stringify(${JSON.stringify(inputs)}.map(outcome)));`;
    return JSON.parse(run(process.execPath, [...flags, "--input-type=module", "-e", program]).stdout);
  }

  test("an embedding is that of BERT in float64 for any number of tokens, with and without WebAssembly", () => {
    const inputs = list(POSITIONS, (i) => list(i + 1, (j) => (7 * i + j * j) % VOCABULARY.length));
    const embeddings = callsOf("embed", inputs);
    expect(embeddings).toEqual(inputs.map((ids) => bert(ids).map((x) => expect.closeTo(x, 5))));
    expect(callsOf("embed", inputs, ["--jitless"])).toEqual(embeddings);
  });

  test("no ids, too many, and one that the vocabulary lacks are errors", () => {
    expect(callsOf("embed", [[], list(POSITIONS + 1, () => 4), [VOCABULARY.length]])).toEqual(
      ["1 to 16 ids, got 0", "1 to 16 ids, got 17", "20"].map((text) => expect.stringContaining(text)),
    );
  });

  test("text is folded, split into the longest pieces, and cut to max_seq_length", () => {
    const cases = [
      ["", ""],
      ["The CAFÉ\u00a0sleeps", "the cafe sleep ##s"],
      ["cat,dog$東東", "cat , dog $ 東 東"],
      ["c\0a\u200bt\tdog\r\nsleeping", "cat dog sleep ##ing"],
      ["cats catx 🐈", "cat ##s [UNK] [UNK]"],
      ["ΣΣ", "σ ##σ"],
      ["a".repeat(100), `a${" ##a".repeat(9)}`],
      ["a".repeat(101), "[UNK]"],
    ];
    const texts = cases.map(([text]) => text);
    expect(callsOf("tokenize", texts)).toEqual(cases.map(([, pieces]) => idsOf(pieces)));
  });

  test("the nearest lines come first, however the text and the vocabulary were saved", () => {
    const lines = { "The dog sleeps": "the dog sleep ##s", "the cat, the café": "the cat , the cafe", a: "a" };
    const stdout = Object.entries(lines)
      .map(([line, pieces]) => ({ line, score: inner(bert(idsOf("the cat")), bert(idsOf(pieces))) }))
      .sort((a, b) => b.score - a.score)
      .map(({ line, score }) => `${score.toFixed(3).padStart(6)}  ${line}\n`)
      .join("");
    for (const saved of [
      (text) => text,
      (text) => `\ufeff${text.replaceAll("\n", " \r\n")}\r\n`,
      (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r").trim()}`, "utf16le"),
    ]) {
      const changes = { "lines.txt": saved(FILES["lines.txt"]), "vocab.txt": saved(FILES["vocab.txt"]) };
      expect(search(changes)).toEqual({ status: 0, stdout, stderr: "" });
    }
  });

  test.each<[string, unknown, string]>([
    ...Object.keys(FILES).map((name): [string, unknown, string] => [name, undefined, "no such file"]),
    ["config.json", "{", "JSON"],
    ["config.json", { ...CONFIG, model_type: "roberta" }, "is roberta, not bert"],
    ["config.json", { ...CONFIG, hidden_act: "gelu_new" }, "is gelu_new, not gelu"],
    ["config.json", { ...CONFIG, position_embedding_type: "relative_key" }, "is relative_key"],
    ["config.json", { ...CONFIG, num_hidden_layers: 3 }, "no floats named encoder.layer.2"],
    ["config.json", { ...CONFIG, num_hidden_layers: undefined }, "num_hidden_layers"],
    ["config.json", { ...CONFIG, intermediate_size: 14 }, "in the shape [14,18]"],
    ["sentence_bert_config.json", {}, "max_seq_length"],
    ["tokenizer_config.json", { do_lower_case: false }, "do_lower_case"],
    ["1_Pooling/config.json", { pooling_mode_cls_token: true }, "is cls, not mean"],
    ["1_Pooling/config.json", { pooling_mode: "max" }, "is max, not mean"],
    ["modules.json", [...FILES["modules.json"], { type: "models.Dense" }], "Dense"],
    ["vocab.txt", `\n${FILES["vocab.txt"]}`, "is 21, not 20"],
    ["vocab.txt", FILES["vocab.txt"].replace("[UNK]", "<unk>"), "no [UNK]"],
    ["model.safetensors", FILES["model.safetensors"].subarray(0, -1), "cut off"],
    ["lines.txt", " \n", "no text"],
    ["lines.txt", Buffer.from("café au lait", "latin1"), "not UTF-8"],
  ])("a bad %s is refused by name, in one line (%#)", (name, data, reason) => {
    const { status, stdout, stderr } = search({ [name]: data });
    expect([status, stdout, stderr.split("\n").length]).toEqual([1, "", 2]);
    expect(stderr).toContain(name);
    expect(stderr).toContain(reason);
  });
});
