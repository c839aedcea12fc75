import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { GENERATED } from "../../docs/.vitepress/guides.js";
import { ROOT } from "../support/processes.js";

const read = (file) => ({ file, text: readFileSync(join(ROOT, file), "utf8") });

const filesIn = (folder, ending, recursive) =>
  readdirSync(join(ROOT, folder), { recursive, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

/** The README and the guides. The folders under docs/ hold only code and generated pages. */
export const GUIDES = ["README.md", ...filesIn("docs", ".md", false)]
  .filter((file) => !GENERATED.includes(basename(file, ".md")))
  .map(read);

/** The source, without the stars that begin the lines of a doc comment. */
export const COMMENTS = filesIn("src", ".ts", true)
  .map(read)
  .map(({ file, text }) => ({ file, text: text.replace(/^ *\* ?/gm, "") }));

export const CODE_BLOCK = /^```([^\n]*)\n(.*?)^```/gms;
