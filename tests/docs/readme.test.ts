// The README is no page of the site, so the browser's check of links does not see it.
import { GENERATED, SECTIONS } from "../../docs/.vitepress/guides.js";
import { GUIDES } from "./pages.js";

const { text: readme } = GUIDES.find(({ file }) => file === "README.md");
const links = [...readme.matchAll(/\]\((docs\/.*?)\)/g)].map(([, link]) => link);

/** The anchor that a Git host gives to a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

describe("The README", () => {
  test("it links to every written guide", () => {
    const written = Object.values(SECTIONS)
      .flat()
      .filter((name) => !GENERATED.includes(name));
    expect(written.filter((name) => !links.includes(`docs/${name}.md`))).toEqual([]);
  });

  test("every link leads to a page that is committed, and to a heading that it has", () => {
    const targets = GUIDES.flatMap(({ file, text }) => {
      const page = file.replaceAll("\\", "/");
      return [page, ...[...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) => `${page}#${anchorOf(heading)}`)];
    });
    expect(links.filter((link) => !targets.includes(link))).toEqual([]);
  });
});
