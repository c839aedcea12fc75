import { GENERATED, SECTIONS } from "../../docs/.vitepress/guides.js";
import { GUIDES } from "./pages.js";

const { text: readme } = GUIDES.find(({ file }) => file === "README.md");
const links = [...readme.matchAll(/\]\((docs\/.*?)\)/g)].map(([, link]) => link);

describe("The README", () => {
  test("it links to every written guide", () => {
    const written = Object.values(SECTIONS)
      .flat()
      .filter((name) => !GENERATED.includes(name));
    expect(written.filter((name) => !links.includes(`docs/${name}.md`))).toEqual([]);
  });
});
