// The pieces of Markdown that the generated pages are made of.

export const code = (text) => `\`${text}\``;

export const figure = (n) => n.toLocaleString("en");

export const listOf = (items) => new Intl.ListFormat("en-GB").format(items);

/** The anchor that a Git host and the site give to a heading. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

export function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

/** Outside code, Markdown would read a title's underscores, stars and brackets. */
export const literally = (title) =>
  title.replace(/`[^`]*`|[_*<[\\{]/g, (match) => (match.length > 1 ? match : `&#${match.charCodeAt(0)};`));

export function page(title, blocks) {
  const note = "<!-- Written by `npm run conformance:pages`. Do not edit it. -->";
  return `${[`# ${title}`, note, ...blocks].filter(Boolean).join("\n\n")}\n`;
}
