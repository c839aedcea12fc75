export { DefaultHasher } from "./key/default-hasher.js";
export { Fnv1a } from "./key/fnv1a.js";
export { hash } from "./key/hash.js";
export { Hasher, type HasherClass } from "./key/hasher.js";
export type * from "./key/traits.js";

export type { Collection } from "./dict/collection.js";
export type { KeyedCollection } from "./dict/keyed-collection.js";
export { Dict } from "./dict/dict.js";
export { DictEntry } from "./dict/entry.js";
export type { DictOptions } from "./dict/options.js";
export type { DictSource } from "./dict/source.js";

export { CountTuple } from "./counter/count-tuple.js";
export { Counter } from "./counter/counter.js";
export type { CounterSource } from "./counter/counts.js";

export { HashSet } from "./set/hash-set.js";
