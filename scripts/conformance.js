// node scripts/conformance.js live [--record] | pages
import { load } from "./conformance-loader.js";

const [command] = process.argv.splice(2, 1);
if (command === "live") load("conformance/mojo/live.ts");
else if (command === "pages") load("suite/pages.ts").writePages();
else throw new Error(`expected the command live or pages, got ${command}`);
