export { DefaultHasher } from "./hash/default-hasher.js";
export { Fnv1a } from "./hash/fnv1a.js";
export { hash } from "./hash/hash.js";
export { Hasher, type HasherClass } from "./hash/hasher.js";
export type * from "./hash/traits.js";

export type { KeyedCollection } from "./dict/collection.js";
export { Dict } from "./dict/dict.js";
export { DictEntry } from "./dict/entry.js";
export type { DictOptions } from "./dict/options.js";
export type { DictSource } from "./dict/source.js";

export { CountTuple } from "./counter/count-tuple.js";
export { Counter } from "./counter/counter.js";
export type { CounterSource } from "./counter/counts.js";
