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

describe("HashSet", () => {
  const options = (lib) => ({ strict: true, target: "es2022", lib: [lib], module: "nodenext", types: [] });

  test("it is a ReadonlySet under an old and the newest lib, where iterators have their helpers", () => {
    expect(compile([FOR_ANY_LIB, RELEASED_OVERRIDE], options("es2022"))).toEqual([[], []]);
    expect(compile([FOR_ANY_LIB, WITH_HELPERS], options("esnext"))).toEqual([[], []]);
  });
});
