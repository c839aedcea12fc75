// The built site in headless Chromium, from file: URLs. CHROMIUM names the browser if it is not on the PATH.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { ROOT } from "../support/processes.js";
import { WORKOUT, workoutInNode } from "../support/workout.js";

const SITE = join(ROOT, "site");

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error("install Chromium, or set CHROMIUM to its path");
  return path;
}

let browser, page, errors;

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
});
afterAll(() => browser?.close());

beforeEach(async () => {
  page = await browser.newPage();
  errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(pathToFileURL(join(SITE, "documents/Float_explorer.html")).href);
});
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const card = (name) => page.getByRole("region", { name, exact: true });
const bitsOf = async (name) => (await card(name).getByRole("button").allTextContents()).join("");
const factsOf = (name) => card(name).locator("dd").allTextContents();
const type = (text) => page.getByLabel("Number").fill(text);

describe("Float explorer", () => {
  test("it shows the bits, the stored value and the error in every float format", async () => {
    await type("0.3");
    expect(await page.locator(".format").count()).toBe(11);
    expect([await bitsOf("float8_e4m3fn"), ...(await factsOf("float8_e4m3fn"))]).toEqual([
      "00101010",
      "0.3125",
      "0.0125 (4.17%)",
      "0x2A",
    ]);
    expect([(await bitsOf("tensor_float32")).length, (await factsOf("float64"))[1]]).toEqual([19, "none"]);
  });

  test("the switch chooses between overflow and saturation", async () => {
    await type("1000");
    expect((await factsOf("float8_e4m3fn"))[0]).toBe("NaN");
    await page.getByLabel("Saturate").check();
    expect((await factsOf("float8_e4m3fn"))[0]).toBe("448");
  });

  test("a click or a key flips a bit, and the other formats follow", async () => {
    await type("1");
    await card("float16").getByRole("button").first().click();
    expect([await page.getByLabel("Number").inputValue(), (await factsOf("bfloat16"))[0]]).toEqual(["-1", "-1"]);
    for (const key of ["ArrowRight", "Space"]) await page.keyboard.press(key);
    expect([await bitsOf("float16"), (await factsOf("float32"))[0]]).toEqual(["1111110000000000", "-Infinity"]);
    for (const key of ["End", "Enter"]) await page.keyboard.press(key);
    expect([await bitsOf("float16"), (await factsOf("float16"))[0]]).toEqual(["1111110000000001", "NaN"]);
  });

  test("what is typed is only ever shown as text", async () => {
    await type("<img src=x>");
    expect(await page.locator("#explorer [role=status]").textContent()).toContain("<img src=x>");
    expect(await page.locator("#explorer img").count()).toBe(0);
  });

  test("it fits a phone, and follows the theme", async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    const colours = [];
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      expect(
        await page
          .locator("#explorer *")
          .evaluateAll((all) => Math.max(...all.map((each) => each.getBoundingClientRect().right))),
      ).toBeLessThanOrEqual(340);
      colours.push(await card("float16").evaluate((element) => getComputedStyle(element).backgroundColor));
    }
    expect(colours[0]).not.toBe(colours[1]);
  });
});

describe("Site", () => {
  test("every link inside the site leads to a file and an anchor that exist", () => {
    const pages = readdirSync(SITE, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
    const links = new Set(
      pages.flatMap((file) =>
        [
          ...readFileSync(join(SITE, file), "utf8").matchAll(/<(?:a|img|link|script) [^>]*?(?:href|src)="([^"]+)"/g),
        ].map(([, link]) => new URL(link, pathToFileURL(join(SITE, file))).href),
      ),
    );
    const broken = [...links]
      .map((link) => new URL(link))
      .filter((url) => {
        if (url.protocol !== "file:") return false;
        return (
          !existsSync(url) || (url.hash !== "" && !readFileSync(url, "utf8").includes(`id="${url.hash.slice(1)}"`))
        );
      });
    expect([links.size > 500, broken.map(String)]).toEqual([true, []]);
  });

  test("no guide is wider than a phone: long code and wide tables scroll in their own box", async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    const guides = readdirSync(join(SITE, "documents")).filter((file) => file.endsWith(".html"));
    const tooWide = [];
    for (const guide of guides) {
      await page.goto(pathToFileURL(join(SITE, "documents", guide)).href);
      await page.locator(".col-content").waitFor(); // The theme hides a page until it is laid out.
      if (await page.locator("html").evaluate((root) => root.scrollWidth > root.clientWidth)) tooWide.push(guide);
    }
    expect([guides.length > 10, tooWide]).toEqual([true, []]);
  }, 60_000);

  test("the library gives the same results in Chromium as in Node, with WebAssembly or without", async () => {
    const [bundle] = buildSync({
      entryPoints: [fileURLToPath(WORKOUT)],
      bundle: true,
      globalName: "bundled",
      write: false,
    }).outputFiles;
    const inChromium = await page.evaluate(`${bundle.text}; bundled.workout()`);
    expect([inChromium, workoutInNode("--no-expose-wasm")]).toEqual(Array(2).fill(workoutInNode()));
  });
});
