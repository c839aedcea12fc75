import { MOST_ITEMS, show } from "./show.js";

/** The rows of a collection under their keys, of any other iterable under their indexes, or of an object. */
function* rowsOf(data: object): Iterable<[key: string, row: unknown]> {
  let index = 0;
  if ("get" in data && "entries" in data && "has" in data && typeof data.entries === "function") {
    for (const [key, row] of data.entries()) yield [show(key), row];
  } else if (Symbol.iterator in data) {
    for (const row of data as Iterable<unknown>) yield [String(index++), row];
  } else {
    yield* Object.entries(data);
  }
}

/** A row's cells by column. A value that prints itself, such as an `Int`, is one cell. */
function cellsOf(row: unknown): Map<string, unknown> {
  const hasFields = typeof row === "object" && row !== null && !("__repr__" in row) && Object.keys(row).length > 0;
  return new Map(hasFields ? Object.entries(row) : [["Values", row]]);
}

/** The text of `console.table`. */
export function tableOf(data: object, wanted?: readonly string[]): string {
  const rows: [key: string, cells: Map<string, unknown>][] = [];
  for (const [key, row] of rowsOf(data)) {
    rows.push(rows.length < MOST_ITEMS ? [key, cellsOf(row)] : ["…", new Map()]);
    if (rows.length > MOST_ITEMS) break;
  }
  const columns = wanted ?? [...new Set(rows.flatMap(([, cells]) => [...cells.keys()]))];
  const lines = [
    ["(index)", ...columns],
    ...rows.map(([key, cells]) => [key, ...columns.map((name) => (cells.has(name) ? show(cells.get(name)) : ""))]),
  ];
  const widths = lines[0].map((_, i) => Math.max(...lines.map((line) => line[i].length)));
  const padded = lines.map((line) => line.map((text, i) => text.padEnd(widths[i])).join("  "));
  return padded.map((line) => line.trimEnd()).join("\n");
}
