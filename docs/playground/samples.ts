/** Whether a block of Markdown can run in the page: TypeScript that imports nothing but the library. */
export function isPlayable(language: string, code: string): boolean {
  return language.trim() === "ts" && !/\bfrom "(?!mojo-std")/.test(code);
}

export function hashOf(code: string): string {
  return `#${new URLSearchParams({ code })}`;
}

export function codeIn(hash: string): string | null {
  return new URLSearchParams(hash.slice(1)).get("code");
}

/** The first sample under each heading of a page that can run here, by that heading. */
export function samplesIn(markdown: string): Map<string, string> {
  const samples = new Map<string, string>();
  for (const section of markdown.split(/^#+ /m)) {
    const blocks = [...section.matchAll(/^```([^\n]*)\n(.*?)^```/gms)];
    const first = blocks.find(([, language, code]) => isPlayable(language, code));
    if (first) samples.set(section.split("\n", 1)[0].replaceAll("`", ""), first[2]);
  }
  return samples;
}
