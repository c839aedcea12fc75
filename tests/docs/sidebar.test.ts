import { basename } from "node:path";
import { GENERATED, SECTIONS } from "../../docs/.vitepress/guides.js";
import { GUIDES } from "./pages.js";

describe("Documentation", () => {
  test("the sidebar lists every guide once, and every guide that it lists exists", () => {
    const elsewhere = ["README", "index", "playground", "float-explorer"];
    const written = GUIDES.map(({ file }) => basename(file, ".md")).filter((name) => !elsewhere.includes(name));
    expect(Object.values(SECTIONS).flat().sort()).toEqual([...written, ...GENERATED].sort());
  });
});
