import { Fnv1a } from "mojo-std";
import { exampleRunner, oneLine } from "../support/examples.js";

describe("Examples", () => {
  const runOn = exampleRunner();

  test("word-count counts words and pairs alike with a byte-order mark, UTF-16 or Windows line ends", () => {
    const text = "The café's cat.\nThe café's dog, the end\n";
    const hasher = new Fnv1a();
    hasher.update_bytes(Buffer.from(text));
    const { stdout } = runOn("word-count", text);
    expect(stdout).toMatch(
      /^8 words, 5 different\n\nMost common words\n +3 {2}the\n +2 {2}café's\n[^]*pairs\n +2 {2}the café's\n/,
    );
    expect(stdout).toContain(`Checksum ${hasher.finish().toString(16).padStart(16, "0")}`);
    const wide = () => Buffer.from(`\ufeff${text}`, "utf16le");
    for (const variant of [
      `\ufeff${text}`,
      text.replaceAll("\n", "\r\n"),
      wide(),
      wide().swap16(),
      wide().subarray(2),
    ]) {
      expect(runOn("word-count", variant).stdout).toBe(stdout);
    }
  });

  test("word-count takes a curly apostrophe for a straight one", () => {
    expect(runOn("word-count", "it's It’s").stdout).toMatch(/^2 words, 1 different\n/);
  });

  test("word-count gives one clear line for a missing or unreadable file", () => {
    expect(runOn("word-count")).toEqual(oneLine("no such file"));
    expect(runOn("word-count", Buffer.from("café au lait", "latin1"))).toEqual(oneLine("not UTF-8"));
  });
});
