// The generated pages. `npm run conformance:pages` writes them once the suite has passed.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { judge } from "../conformance/mojo/compare.js";
import { readRecording } from "../conformance/mojo/recording.js";
import { ROOT } from "../support/processes.js";
import { differencesPage } from "./differences-page.js";
import { readRules } from "./headings.js";
import { reportPage } from "./report-page.js";

export const pagesOf = (verdicts) => ({
  "docs/differences.md": differencesPage(),
  // Its hundreds of headings would crowd the guides out of the site's search.
  "docs/conformance-report.md": `---\nsearch: false\n---\n\n${reportPage(readRules(), verdicts)}`,
});

export function writePages() {
  const pages = pagesOf(readRecording().map(judge));
  for (const [file, text] of Object.entries(pages)) writeFileSync(join(ROOT, file), text);
}
