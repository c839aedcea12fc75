// The manual that is installed with the package.
import { writeFileSync } from "node:fs";
import { SECTIONS } from "../../docs/.vitepress/guides.js";
import { linksIn } from "../docs/links.js";
import { output, temporaryFolder } from "../support/processes.js";

describe("The installed manual", () => {
  const inFolder = temporaryFolder();
  const installed = (...parts) => inFolder("node_modules/mojo-std", ...parts);
  let paths;

  beforeAll(() => {
    const [packed] = JSON.parse(output("npm", ["pack", "--json", "--silent", "--pack-destination", inFolder()]));
    paths = packed.files.map(({ path }) => path);
    writeFileSync(inFolder("package.json"), "{}");
    output("npm", ["install", "--offline", "--no-audit", "--ignore-scripts", `./${packed.filename}`], inFolder());
  }, 300_000);

  test("beside the build and the examples, the tarball holds every guide, and none of the site's machinery", () => {
    // The pages of the two tools say how to open them, and the guides link to them.
    const pages = [...Object.values(SECTIONS).flat(), "playground", "float-explorer"].map((name) => `docs/${name}.md`);
    const manual = ["README.md", "CONTRIBUTING.md", ...pages, "docs/performance.svg"];
    const others = paths.filter((path) => !/^dist\/.*\.(js|d\.ts)$|^docs\/examples\/[\w-]+\.mjs$/.test(path));
    expect(others.sort()).toEqual([...manual, "LICENSE", "dist/commonjs/package.json", "package.json"].sort());
  });

  test("every relative link leads to an installed file, and to a heading that it has", () => {
    const links = linksIn(installed());
    expect(links.length).toBeGreaterThan(100);
    expect(links.filter(({ isAlive }) => !isAlive)).toEqual([]);
  });

  test("the tour runs where it is installed", () => {
    const text = output(process.execPath, [installed("docs/examples/tour.mjs")], inFolder());
    expect(text).toContain('"foobar" is 0x85944171f73967e8');
  });
});
