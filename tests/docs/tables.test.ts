import { CODE_BLOCK, COMMENTS, GUIDES } from "./pages.js";

/** As in Markdown, a bar parts two cells even inside backticks, unless it has a backslash before it. */
const widthOf = (row) => row.trim().split(/(?<!\\)\|/).length - 2;

function unevenRows(text) {
  const tables = text.replace(CODE_BLOCK, "").match(/^\|.*\n\|[ :|-]+\n(.+\n?)*/gm) ?? [];
  return tables.flatMap((table) => {
    const [header, ...rows] = table.split("\n").filter((row) => row.startsWith("|"));
    return rows.filter((row) => widthOf(row) !== widthOf(header));
  });
}

describe("Documentation", () => {
  test("a row with a cell too many or too few is found", () => {
    const rows = ["| 1 | 2 | 3 |", "| 1 |", "| `a | b` | 2 |"];
    expect(unevenRows(["| a | b |", "| - | - |", "| `a \\| b` | 2 |", ...rows].join("\n"))).toEqual(rows);
  });

  test("every row of a table is as wide as its header", () => {
    const uneven = [...GUIDES, ...COMMENTS].flatMap(({ file, text }) => unevenRows(text).map((row) => [file, row]));
    expect(uneven).toEqual([]);
  });
});
