// The pages as a Git host shows them. The site has its own check, in a browser.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../support/processes.js";
import { CODE_BLOCK } from "./pages.js";

const PAGES = [".", "docs"]
  .flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name)))
  .filter((file) => file.endsWith(".md"));

const proseOf = (page) => readFileSync(join(ROOT, page), "utf8").replace(CODE_BLOCK, "");

/** The anchor that a Git host gives to a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

const ANCHORS = new Map(
  PAGES.map((page) => [page, [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading))]),
);

/** docs/api/ exists only after the site is built. */
function isAlive(page, link) {
  const [path, anchor] = link.split("#");
  const file = path === "" ? page : join(dirname(page), path);
  if (!existsSync(join(ROOT, file)) || file.startsWith(join("docs", "api"))) return false;
  return anchor === undefined || ANCHORS.get(file)?.includes(anchor);
}

describe("Documentation", () => {
  test("every link leads to a file of the repository, and to a heading that it has", () => {
    const links = PAGES.flatMap((page) => {
      const text = proseOf(page).replace(/`[^`\n]*`/g, "");
      return [...text.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => [page, link]);
    });
    expect([links.length > 100, links.filter(([page, link]) => !isAlive(page, link))]).toEqual([true, []]);
  });
});
