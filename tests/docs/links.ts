// The links of the pages, as a Git host or an editor follows them. The site has its own check, in a browser.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { anchorOf } from "../suite/markdown.js";
import { CODE_BLOCK } from "./pages.js";

const found = (pattern, text) => [...text.matchAll(pattern)].map(([, part]) => part);

/** Each relative link in a folder's own pages and in those of its docs/, as `{ page, link, isAlive }`. */
export function linksIn(root) {
  const pages = [".", "docs"]
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(folder, name)))
    .filter((file) => file.endsWith(".md"));
  const prose = new Map(pages.map((page) => [page, readFileSync(join(root, page), "utf8").replace(CODE_BLOCK, "")]));

  function isAlive(page, link) {
    const [path, anchor] = link.split("#");
    const file = path === "" ? page : join(dirname(page), path);
    // docs/api/ exists only after the site is built.
    if (!existsSync(join(root, file)) || file.startsWith(join("docs", "api"))) return false;
    return anchor === undefined || found(/^#+ (.*)/gm, prose.get(file) ?? "").some((each) => anchorOf(each) === anchor);
  }

  return pages.flatMap((page) =>
    found(/(?:\]\(|src=")(?!https?:)([^)"]+)/g, prose.get(page).replace(/`[^`\n]*`/g, "")).map((link) => ({
      page,
      link,
      isAlive: isAlive(page, link),
    })),
  );
}
