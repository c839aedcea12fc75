// Prints the lines of a text file that are nearest in meaning to a query. FOLDER holds a BERT sentence model, such as
// sentence-transformers/all-MiniLM-L6-v2 from Hugging Face.
//   node embed.mjs FOLDER "a query" FILE
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { dot, DType, erf, exp, matmul, read_safetensors, SIMD, vectorize } from "mojo-std";

/** @typedef {SIMD<typeof DType.float32>} Floats A matrix is its rows, one after another: here, one for each token. */
/** @type {typeof vectorize<Floats[], Floats>} */
const onRows = vectorize;

const add = onRows((x, y) => x.add(y));
const mean = onRows((x) => x.reduce("mean"));
const gelu = onRows((x) => x.mul(0.5).mul(erf(x.mul(Math.SQRT1_2)).add(1)));
const softmax = onRows((x, scale) => {
  const e = exp(x.sub(x.reduce("max")).mul(scale));
  return e.div(e.reduce("add"));
});
const addAndNormalise = onRows((x, y, gain, bias, epsilon) => {
  const centred = x.add(y).sub(x.add(y).reduce("mean"));
  const deviation = centred.mul(centred).reduce("mean").add(epsilon).sqrt();
  return centred.div(deviation).mul(gain).add(bias);
});

/** @type {(tensors: import("mojo-std").Safetensors["tensors"], config: Record<string, number>) => (ids: number[]) => Float32Array} */
function encoder(tensors, config) {
  const { hidden_size: width, intermediate_size: inner, num_attention_heads: heads } = config;
  const epsilon = new SIMD(DType.float32, config.layer_norm_eps);
  const scale = new SIMD(DType.float32, Math.sqrt(heads / width));

  /** @type {(name: string, ...shape: number[]) => Floats} */
  const tensor = (name, ...shape) => {
    const found = tensors.get(name);
    if (String(found?.shape) === String(shape) && found?.data.type.is_floating_point())
      return SIMD.view(found.data.toFloat32Array());
    refuse(`it has no floats named ${name} in the shape [${shape}] that config.json gives`);
  };
  /** @type {(name: string, outputs?: number, inputs?: number) => (x: Floats) => Floats} */
  const linear = (name, outputs = width, inputs = width) => {
    const [weight, bias] = [tensor(`${name}.weight`, outputs, inputs), tensor(`${name}.bias`, outputs)];
    return (x) => {
      const y = matmul(x, weight, { width: inputs });
      return add(y, bias, { width: outputs, out: y });
    };
  };
  /** @type {(name: string) => (x: Floats, y: Floats) => Floats} */
  const norm = (name) => {
    const [gain, bias] = [tensor(`${name}.LayerNorm.weight`, width), tensor(`${name}.LayerNorm.bias`, width)];
    return (x, y) => addAndNormalise(x, y, gain, bias, epsilon, { width, out: x });
  };
  /** @type {(query: Floats, key: Floats, value: Floats) => Floats} */
  const attend = (query, key, value) => {
    const tokens = query.size / width;
    const [queries, keys] = [query, key].map((x) => x.transpose(width, width / heads).split(heads));
    const values = value.transpose(width).split(heads); // These, and the results, have a column for each token.
    const [first, ...rest] = values.map((columns, head) => {
      const scores = matmul(queries[head], keys[head], { width: width / heads });
      return matmul(columns, softmax(scores, scale, { width: tokens, out: scores }), { width: tokens });
    });
    return first.join(...rest).transpose(tokens);
  };
  /** @type {(name: string) => (x: Floats) => Floats} */
  const layer = (name) => {
    const [query, key, value] = ["query", "key", "value"].map((part) => linear(`${name}.attention.self.${part}`));
    const [mix, normMixed] = [linear(`${name}.attention.output.dense`), norm(`${name}.attention.output`)];
    const up = linear(`${name}.intermediate.dense`, inner, width);
    const [down, normOutput] = [linear(`${name}.output.dense`, width, inner), norm(`${name}.output`)];
    return (x) => {
      const mixed = normMixed(mix(attend(query(x), key(x), value(x))), x);
      const wide = up(mixed);
      return normOutput(down(gelu(wide, { width: inner, out: wide })), mixed);
    };
  };

  const words = tensor("embeddings.word_embeddings.weight", config.vocab_size, width);
  const positions = tensor("embeddings.position_embeddings.weight", config.max_position_embeddings, width);
  const segment = tensor("embeddings.token_type_embeddings.weight", config.type_vocab_size, width).subarray(0, width);
  const normInput = norm("embeddings");
  const layers = Array.from({ length: config.num_hidden_layers }, (_, i) => layer(`encoder.layer.${i}`));
  return (ids) => {
    const most = config.max_position_embeddings;
    if (ids.length < 1 || ids.length > most) refuse(`expected 1 to ${most} ids, got ${ids.length}`);
    let x = add(words.shuffle(ids, { width }), segment, { width });
    x = normInput(x, positions.subarray(0, x.size));
    for (const apply of layers) x = apply(x);
    const pooled = mean(x.transpose(width), { width: ids.length });
    return pooled.div(Math.sqrt(dot(pooled, pooled))).toTypedArray();
  };
}

/** Each ideograph and punctuation mark is a word by itself. */
const ALONE = /[\p{P}!-/:-@[-`{-~\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\u{20000}-\u{2ceaf}\u{2f800}-\u{2fa1f}]/gu;

/** @type {(vocabulary: string[], limit: number) => (text: string) => number[]} BERT's uncased WordPiece. */
function tokenizer(vocabulary, limit) {
  const ids = new Map(vocabulary.map((piece, id) => [piece, id]));
  const [start, end, unknown] = ["[CLS]", "[SEP]", "[UNK]"].map(
    (name) => ids.get(name) ?? refuse(`vocab.txt has no ${name}`),
  );

  /** @type {(word: string, prefix?: string) => number[]} Takes the longest piece that is known, and then the rest. */
  const piecesOf = (word, prefix = "") => {
    for (let length = word.length; length > 0; length--) {
      const id = ids.get(prefix + word.slice(0, length));
      if (id !== undefined) return [id, ...piecesOf(word.slice(length), "##")];
    }
    return word === "" ? [] : [unknown];
  };
  return (text) => {
    const bare = text.normalize("NFD").replace(/(?![\t\n\r])[\p{Cc}\p{Cf}\p{Co}\p{Mn}\ufffd]/gu, "");
    const lower = bare.replaceAll("Σ", "σ").toLowerCase(); // BERT has no rule for a sigma that ends a word.
    const words = lower.replace(ALONE, " $& ").match(/\S+/g) ?? [];
    const pieces = words.map((word) => ([...word].length > 100 ? [unknown] : piecesOf(word)));
    return [start, ...pieces.flatMap((each) => (each.includes(unknown) ? unknown : each)).slice(0, limit - 2), end];
  };
}

/** @type {(reason: string) => never} */
function refuse(reason) {
  throw new Error(reason);
}

/** @type {<T>(file: string, parse: (bytes: Buffer) => T) => T} An error names the file. */
function read(file, parse) {
  try {
    return parse(readFileSync(file));
  } catch (error) {
    refuse(`Cannot read ${file}: ${/** @type {Error} */ (error).message.replace(/^E[A-Z]+: ([^,]*).*/, "$1")}`);
  }
}

/** @type {(bytes: Buffer) => string} Reads UTF-8, or UTF-16 that has its mark. A guess at others could misread. */
function decode(bytes) {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  const text = new TextDecoder(encoding).decode(bytes);
  return (encoding || isUtf8(bytes)) && !text.includes("\0") ? text : refuse("it is not UTF-8 text; save it as UTF-8");
}

/** @type {(file: string) => string[]} */
const readLines = (file) =>
  read(file, decode)
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.trim());

/** @param {string} folder */
export function load(folder) {
  const files = ["config", "sentence_bert_config", "tokenizer_config", "1_Pooling/config", "modules"];
  const [config, sentence, letters, pooling, modules] = files.map((name) =>
    read(join(folder, `${name}.json`), (bytes) => JSON.parse(decode(bytes))),
  );
  const vocabulary = readLines(join(folder, "vocab.txt"));
  const modes = Object.keys(pooling).filter((key) => key.startsWith("pooling_mode_") && pooling[key]);
  const steps = Array.from(modules, ({ type }) => type.split(".").at(-1)).filter((step) => step !== "Normalize");
  for (const [setting, given, supported] of [
    ["model_type in config.json", config.model_type, "bert"],
    ["hidden_act in config.json", config.hidden_act, "gelu"],
    ["position_embedding_type in config.json", config.position_embedding_type ?? "absolute", "absolute"],
    ["do_lower_case in tokenizer_config.json", letters.do_lower_case ?? true, true],
    ["strip_accents in tokenizer_config.json", letters.strip_accents ?? true, true],
    ["tokenize_chinese_chars in tokenizer_config.json", letters.tokenize_chinese_chars ?? true, true],
    [
      "the pooling in 1_Pooling/config.json",
      pooling.pooling_mode ?? modes.join().replace(/pooling_mode_|_tokens?/g, ""),
      "mean",
    ],
    ["the list in modules.json", steps, "Transformer,Pooling"],
    ["the number of lines in vocab.txt", vocabulary.length, config.vocab_size],
  ]) {
    if (String(given) !== String(supported)) refuse(`Cannot use ${folder}: ${setting} is ${given}, not ${supported}`);
  }
  if (!(config.num_hidden_layers > 0)) refuse(`Cannot use ${folder}: config.json has no num_hidden_layers`);
  if (!(sentence.max_seq_length > 2)) refuse(`Cannot use ${folder}: sentence_bert_config.json has no max_seq_length`);
  const embed = read(join(folder, "model.safetensors"), (bytes) => encoder(read_safetensors(bytes).tensors, config));
  return { tokenize: tokenizer(vocabulary, sentence.max_seq_length), embed };
}

/** @param {string[]} args */
function search(args) {
  if (args.length !== 3) refuse('Usage: node embed.mjs FOLDER "a query" FILE');
  const [folder, query, file] = args;
  const lines = readLines(file).filter((line) => line !== "");
  if (lines.length === 0) refuse(`Cannot read ${file}: it has no text`);
  const { tokenize, embed } = load(folder);
  const wanted = embed(tokenize(query));
  const scores = SIMD.view(Float32Array.from(lines, (line) => dot(wanted, embed(tokenize(line)))));
  for (const i of scores.top_k(5)) console.log(`${scores.get(i).toFixed(3).padStart(6)}  ${lines[i]}`);
}

if (existsSync(process.argv[1]) && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  try {
    search(process.argv.slice(2));
  } catch (error) {
    console.error(/** @type {Error} */ (error).message);
    process.exitCode = 1;
  }
}
