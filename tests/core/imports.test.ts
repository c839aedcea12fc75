import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { preProcessFile } from "typescript";
import { ROOT } from "../support/processes.js";

describe("The source", () => {
  test("no import runs in a circle, not even that of a type", () => {
    const files = readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" }).filter((name) =>
      name.endsWith(".ts"),
    );
    const importsOf = (file) =>
      preProcessFile(readFileSync(join(ROOT, "src", file), "utf8")).importedFiles.map(({ fileName }) =>
        join(dirname(file), fileName.replace(/\.js$/, ".ts")),
      );
    const [done, circles] = [new Set(), []];
    const visit = (file, path) => {
      if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" > "));
      else if (!done.has(file)) for (const each of importsOf(file)) visit(each, [...path, file]);
      done.add(file);
    };
    for (const file of files) visit(file, []);
    expect(done.size).toBeGreaterThan(100);
    expect(circles).toEqual([]);
  });
});
