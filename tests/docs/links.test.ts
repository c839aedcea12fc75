import { ROOT } from "../support/processes.js";
import { linksIn } from "./links.js";

describe("Documentation", () => {
  test("every link leads to a file of the repository, and to a heading that it has", () => {
    const links = linksIn(ROOT);
    expect([links.length > 100, links.filter(({ isAlive }) => !isAlive)]).toEqual([true, []]);
  });
});
