import { compile } from "../support/compiler.js";

const FOR_ANY_LIB = `
  import { Counter, Dict, HashSet } from "mojo-std";
  const cells = new HashSet<[number, number]>();
  export const set: ReadonlySet<[number, number]> = cells;
  export const more: HashSet<[number, number]> = cells.union([[1, 2]], new Set<[number, number]>());
  export const mixed: HashSet<string | number> = HashSet.of(1).union(new Set(["a"]));
  export const map: ReadonlyMap<string, number> = Counter.from("a").asMap();
  export const keys: IterableIterator<string> = new Dict<string, number>().keys();
  export class Released<T> extends HashSet<T> {
    override union(other: Iterable<T>): HashSet<T> { return super.union(other); }
    override intersection(other: Iterable<T>): HashSet<T> { return super.intersection(other); }
    override difference(other: Iterable<T>): HashSet<T> { return super.difference(other); }
    override update(other: Iterable<T>): void { super.update(other); }
    override isSubsetOf(other: Iterable<T>): boolean { return super.isSubsetOf(other); }
    override symmetricDifference(other: Iterable<T>): HashSet<T> { return super.symmetricDifference(other); }
  }
  export class Sorted extends Dict<string, number> {
    override *keys() { yield* [...super.keys()].sort(); return undefined; }
  }
  // @ts-expect-error: the elements have another type
  HashSet.of(1).update(["a"]);
  // @ts-expect-error: nor may they come in a set
  HashSet.of(1).update(HashSet.of("a"));
  // @ts-expect-error: a set iterates its own type
  export const numbers: Iterable<number> = HashSet.of("a");
  // @ts-expect-error: and so does an iterator
  export const counts: Iterable<string> = Counter.from("a").values();
  const lists = [[1], [2]];
  const one = HashSet.of(1);
  export const mapped: HashSet<number>[][] = [lists.map(one.union, one), lists.map(one.intersection, one)];
  export const applied: HashSet<number>[] = [one.union.apply(one, lists), one.difference.apply(one, lists)];
  one.update.apply(one, lists);
  export const oldest: string = new Dict<string, number>().keys().next().value;
  Counter.from("a").update({ b: 1 });
  // @ts-expect-error: the counter's keys are no strings
  Counter.of(1).update({ b: 1 });
`;
const RELEASED_OVERRIDE = `
  import { Dict } from "mojo-std";
  export class Sorted extends Dict<string, number> {
    override keys(): IterableIterator<string> { return [...super.keys()].sort().values(); }
  }
`;
const WITH_HELPERS = `
  import { Dict } from "mojo-std";
  export const lengths: number[] = new Dict<string, number>().keys().map((key) => key.length).toArray();
`;
const SOURCES = `
  import { Counter, Dict, type DictSource, HashSet } from "mojo-std";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function is<Wanted>(): <Got>(got: Got, ...wrong: Same<Got, Wanted> extends true ? [] : [never]) => void;
  declare function load<K, V>(source: DictSource<K, V>): Dict<K, V>;
  const [edges, counts] = [new Dict<[string, string], number>(), new Counter<[string, string]>()];
  const made = [new Dict(edges), new Dict(counts, {}), new Dict(edges.asMap()), new Dict(edges.items()), load(edges)];
  is<(typeof edges)[]>()(made);
  const fromPairs = [
    new Dict([["a", 1]]),
    new Dict(["a"].map((key) => [key, 1])),
    new Dict(new Map([["a", 1]])),
    new Dict(HashSet.of<[string, number]>()),
  ];
  is<Dict<string, number>[]>()(fromPairs);
  export const generic = <K, V, Pairs extends Iterable<[K, V]>>(pairs: Pairs) => new Dict<K, V>(pairs);
  new Dict<[string, string], number | string>().update(edges);
  export class Released extends Dict<string, number> {
    override update(source: Iterable<readonly [string, number]>): void { super.update(source); }
  }
  // @ts-expect-error: its keys are pairs of strings, but its entries are not
  new Dict<string, string>().update(edges);
  // @ts-expect-error: nor are a counter's
  new Dict<string, string>(counts);
  // @ts-expect-error: the values have another type
  new Dict<[string, string], string>().update(edges);
`;

describe("The collections' types", () => {
  const options = (lib) => ({ strict: true, target: "es2022", lib: [lib], module: "nodenext", types: [] });

  test("under an old and the newest lib, a set is a ReadonlySet, and a source's entries give a dict its types", () => {
    expect(compile([FOR_ANY_LIB, SOURCES, RELEASED_OVERRIDE], options("es2022"))).toEqual([[], [], []]);
    expect(compile([FOR_ANY_LIB, SOURCES, RELEASED_OVERRIDE, WITH_HELPERS], options("esnext")).flat()).toEqual([]);
  });
});
