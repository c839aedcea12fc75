// The playground's console, beside Node's.
import { Console } from "node:console";
import { Writable } from "node:stream";
import { Counter, Int } from "mojo-std";
import { createConsole } from "../../docs/playground/console.js";

function inPlayground(program) {
  const lines = [];
  program(createConsole((kind, text) => lines.push([kind, text])));
  return lines;
}

function inNode(program) {
  const lines = [];
  const streamOf = (kind) =>
    new Writable({
      write(chunk, _, done) {
        lines.push([kind, String(chunk).slice(0, -1)]);
        done();
      },
    });
  program(new Console({ stdout: streamOf("log"), stderr: streamOf("warning"), colorMode: false }));
  return lines;
}

describe("The playground's console", () => {
  test("it has every method of the Console standard", () => {
    const standard = Object.keys(new Console(new Writable()));
    expect(Object.keys(createConsole(() => {})).sort()).toEqual(standard.sort());
  });

  test.each(["%s", "%d", "%i", "%f"])("%s writes each kind of value as Node does", (specifier) => {
    const values = [1.5, -0, NaN, 2n ** 64n, "12.5px", "", "$&%s", true, null, undefined, Symbol("s"), new Int(-7)];
    const program = (console) => values.forEach((value) => console.log(`<${specifier}>`, value));
    expect(inPlayground(program)).toEqual(inNode(program));
  });

  test.each([
    ["too few and too many values", (c) => [c.log("%d and %d", 1), c.info("%d", 1, 2, "x"), c.debug(1, "%d", 2)]],
    ["a percent sign", (c) => [c.log("100%%"), c.log("%d%% %x", 5), c.log()]],
    ["objects and styles", (c) => c.log("%c%o %O %j %s", "color: red", 1n, { a: 1 }, { a: ["b"] }, { a: 2 })],
    ["warnings", (c) => [c.warn("%d!", 1), c.error("e", 2)]],
    ["assertions", (c) => [c.assert(true, "no"), c.assert(0), c.assert(false, "%d items", 3)]],
    ["counts", (c) => [c.count(), c.count("a"), c.count(), c.countReset(), c.count(), c.count("a")]],
    ["groups", (c) => [c.group("a"), c.groupCollapsed(), c.log("b\nc"), c.groupEnd(), c.groupEnd(), c.log("d")]],
  ])("it writes %s as Node does", (_, program) => expect(inPlayground(program)).toEqual(inNode(program)));

  test("a timer gives the time since it started, until it has ended", () => {
    const now = jest.spyOn(performance, "now");
    for (const time of [10, 12.5, 30]) now.mockReturnValueOnce(time);
    const lines = inPlayground((c) => [c.time("t"), c.time("t"), c.timeLog("t", 7), c.timeEnd("t"), c.timeEnd("t")]);
    now.mockRestore();
    expect(lines).toEqual([
      ["warning", "Timer 't' already exists"],
      ["log", "t: 2.5ms 7"],
      ["log", "t: 20.0ms"],
      ["warning", "Timer 't' does not exist"],
    ]);
  });

  test.each([
    [[[{ a: 1 }, { b: "two" }]], ["(index)  a  b", "0        1", '1           "two"']],
    [
      [{ x: { a: 1, b: 2 } }, ["b"]],
      ["(index)  b", "x        2"],
    ],
    [[Counter.from("aab")], ["(index)  Values", '"a"      2', '"b"      1']],
    [[new Set([new Int(5)])], ["(index)  Values", "0        5"]],
  ])("table %#: each field has a column", (values, lines) =>
    expect(inPlayground((c) => c.table(...values))).toEqual([["table", lines.join("\n")]]),
  );

  test("a long table ends after a hundred rows", () => {
    const [[, text]] = inPlayground((c) => c.table(new Uint8Array(1e6)));
    expect(text.split("\n").slice(100)).toEqual(["99       0", "…"]);
  });
});
