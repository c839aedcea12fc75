// What the site adds to plain Markdown, so that the guides need no syntax that a Git host lacks.
import { readFileSync } from "node:fs";
import type { MarkdownRenderer } from "vitepress";
import { hashOf, isPlayable } from "../playground/samples.js";
import { slugify } from "./sections.mjs";

export { slugify };

/** The README is no page of the site, so a line that is just a link to one of its sections becomes that section. */
function quoteReadme(md: MarkdownRenderer): void {
  const sections = readFileSync(new URL("../../README.md", import.meta.url), "utf8").split(/^## /m);
  const texts = new Map(sections.map((text) => [slugify(text.split("\n", 1)[0]), text.slice(text.indexOf("\n"))]));
  md.core.ruler.before("normalize", "quote-readme", (state) => {
    state.src = state.src.replace(/^\[.*\]\(\.\.\/README\.md#(.*)\)$/gm, (line, anchor) => texts.get(anchor) ?? line);
  });
}

/** The site has only what is under docs/, so a guide's link to another file of the repository becomes plain text. */
function unlinkRepositoryFiles(md: MarkdownRenderer): void {
  md.core.ruler.before("normalize", "unlink-repository-files", (state) => {
    if (String(state.env.relativePath).includes("/")) return;
    state.src = state.src.replace(/\[([^\]]+)\]\(\.\.\/[^)]+\)/g, "$1");
  });
}

/** On a phone, a table is shown as a card for each row, whose cells need their headers. */
function labelCells(md: MarkdownRenderer): void {
  md.core.ruler.push("label-cells", ({ tokens }) => {
    let headers: string[] = [];
    let column = 0;
    tokens.forEach((token, i) => {
      if (token.type === "table_open") headers = [];
      if (token.type === "tr_open") column = 0;
      if (token.type === "th_open") headers.push(tokens[i + 1].content.replaceAll("`", ""));
      if (token.type === "td_open") token.attrSet("data-label", headers[column++]);
    });
  });
}

/** Marks the results in a sample, for the style sheet, and links it to the playground. */
function dressSamples(md: MarkdownRenderer): void {
  const fence = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, i, options, env, self) => {
    const { info, content } = tokens[i];
    const html = fence(tokens, i, options, env, self).replace(
      /<span (style="[^"]*")>(\s*)(\/\/ (?:=(?:>|&gt;)|throws) )/g,
      '$2<span class="result" $1>$3',
    );
    if (!isPlayable(info, content)) return html;
    const root = "../".repeat(String(env.relativePath).split("/").length - 1) || "./";
    const link = `<a class="play" href="${root}playground.html${hashOf(content)}">Open in playground</a>`;
    return html.replace(/<\/div>\s*$/, () => `${link}</div>`);
  };
}

export function extendMarkdown(md: MarkdownRenderer): void {
  quoteReadme(md);
  unlinkRepositoryFiles(md);
  labelCells(md);
  dressSamples(md);
  // Vue would read `{{` in a piece of code as a template.
  md.renderer.rules.code_inline = (tokens, i) => `<code v-pre>${md.utils.escapeHtml(tokens[i].content)}</code>`;
}
