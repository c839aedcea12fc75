// The built site in headless Chromium, served on the loopback.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { DType } from "mojo-std";
import { ROOT } from "../support/processes.js";
import { useChromium } from "./chromium.js";

const SITE = join(ROOT, "site");

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const fileAt = ({ pathname }) => join(SITE, decodeURIComponent(pathname).replace(/\/$/, "/index.html"));

const server = createServer((request, response) => {
  const file = fileAt(new URL(request.url, origin));
  if (!existsSync(file)) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(readFileSync(file));
});

let browser, origin, page, errors;

useChromium(server, (started) => ({ browser, origin } = started));

beforeEach(async () => {
  page = await browser.newPage();
  page.setDefaultTimeout(20_000);
  errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.route(
    (url) => url.origin !== origin,
    (route) => {
      errors.push(`the site asked another host for ${route.request().url()}`);
      return route.abort();
    },
  );
});
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

/** Opens a page, and waits until its script has taken it over. */
async function visit(path) {
  await page.goto(`${origin}/${path}`);
  await page.locator(".VPSwitchAppearance[title*=Switch]").first().waitFor({ state: "attached" });
}

const htmlIn = (folder, recursive) =>
  readdirSync(join(SITE, folder), { recursive, encoding: "utf8" }).filter((file) => file.endsWith(".html"));

const card = (name) => page.getByRole("region", { name, exact: true });
const bitsOf = async (name) => (await card(name).getByRole("button").allTextContents()).join("");
const factsOf = (name) => card(name).locator("dd").allTextContents();
const type = (text) => page.getByLabel("Number").fill(text);

describe("Float explorer", () => {
  beforeEach(() => visit("float-explorer.html"));

  test("it shows the bits, the stored value and the error in every float format", async () => {
    await type("0.3");
    expect(await page.locator(".format").count()).toBe(DType.all.filter((each) => each.is_floating_point()).length);
    expect([await bitsOf("float8_e4m3fn"), ...(await factsOf("float8_e4m3fn"))]).toEqual([
      "00101010",
      "0.3125",
      "0.0125 (4.17%)",
      "0x2A",
    ]);
    expect([(await bitsOf("tensor_float32")).length, (await factsOf("float64"))[1]]).toEqual([19, "none"]);
  });

  test("the commonest formats come first", async () => {
    await card("float16").waitFor();
    expect((await page.locator(".format h2").allTextContents()).slice(0, 3)).toEqual([
      "float16",
      "bfloat16",
      "float32",
    ]);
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

  test("the number and the switch are kept in the URL", async () => {
    await type("1e+3/2");
    await page.getByLabel("Saturate").check();
    await page.reload();
    expect([await page.getByLabel("Number").inputValue(), (await factsOf("float8_e4m3fn"))[0]]).toEqual([
      "1e+3/2",
      "448",
    ]);
  });

  test.each([
    ["1/3", "float16", "0.333251953125", "-0.0000814 (0.0244%)"],
    ["17408", "float8_e5m2", "16384", "-1024 (5.88%)"],
    ["9007199254740993", "float64", "9007199254740992", "-1 (1.11e-14%)"],
    ["9007199254740993", "float6_e2m3fn", "7.5", "-9.01e+15 (100%)"],
    ["inf", "float4_e2m1fn", "6", "out of range"],
    ["nan", "float4_e2m1fn", "nothing", "it has no NaN"],
    ["0", "float8_e8m0fnu", "NaN", "out of range"],
    ["-2", "float8_e8m0fnu", "NaN", "out of range"],
  ])("%s in %s is %s, with an error of %s", async (text, format, ...facts) => {
    await type(text);
    expect((await factsOf(format)).slice(0, 2)).toEqual(facts);
  });

  test("a format without a sign or a mantissa has no such bits", async () => {
    await type("4");
    const { length } = await card("float8_e8m0fnu").locator(".exponent").all();
    expect([length, await bitsOf("float8_e8m0fnu"), await bitsOf("float4_e2m1fn")]).toEqual([8, "10000001", "0110"]);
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
      await page.locator(colorScheme === "dark" ? "html.dark .formats" : "html:not(.dark) .formats").waitFor();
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

describe("Playground", () => {
  const status = (text) => page.locator("#sandbox [role=status]").getByText(text).waitFor();
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const output = () => page.getByRole("log").locator("> div").allTextContents();

  const editor = () => page.getByRole("textbox", { name: "Code" });
  const menu = () => page.getByLabel("Program", { exact: true });
  const ownPrograms = () => page.locator("optgroup[label='Your programs'] option").allTextContents();
  const canStop = () => page.getByRole("button", { name: "Stop" }).isEnabled();

  const isSeen = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };

  async function run(code) {
    // Filling alone would replace only the lines that the editor has drawn.
    await editor().press("ControlOrMeta+a");
    await page.keyboard.insertText(code);
    await press("Run");
  }

  beforeEach(async () => {
    await visit("playground.html");
    await status("Done");
  });

  test("every recipe in its menu runs, and gives a result for each that it shows", async () => {
    const recipes = await page
      .locator("#sandbox option:not([hidden])")
      .evaluateAll((options) => options.map(({ value }) => value));
    expect(recipes.length).toBeGreaterThan(6);
    for (const code of recipes) {
      await menu().selectOption({ value: code });
      await status("Done");
      const kinds = await page.locator(".output > div").evaluateAll((lines) => lines.map((line) => line.className));
      expect([code, kinds]).toEqual([code, code.match(/\/\/ (=>|throws)/g).map(() => "result")]);
    }
  });

  test("it runs a reader's TypeScript, and shows logs, results and errors as text, with their lines", async () => {
    await run(
      [
        'import { Dict } from "mojo-std";',
        'const d: Dict<number[], string> = await Promise.resolve(new Dict([[[1], "a"]]));',
        'console.log("<b>", d, { n: 1n, bytes: Uint8Array.of(7) });',
        "new UInt(6)\n  .mul(7).value // =>",
        "d.pop([2]); // throws",
        "new Int(1).floordiv(0);",
      ].join("\n"),
    );
    await status("Failed at line 7");
    expect(await output()).toEqual([
      "<b> {[1]: 'a'} { n: 1n, bytes: Uint8Array [7] }",
      "line 542n",
      expect.stringMatching(/^line 6throws KeyError/),
      expect.stringMatching(/^line 7ZeroDivisionError/),
    ]);
  });

  test.each([
    ["new Int(1);\nnew U8(6).mul(7)", ["line 2U8(42)"]],
    ["await Promise.resolve(1n); // a comment\n/* and another */", ["line 11n"]],
    ["1 + 1; // => 2", ["line 12"]],
    ['console.log("once");', ["once"]],
    ["1;\nconst x = 2;", []],
    ["for (const x of [1, 2]) x;", []],
  ])("a last bare expression shows its value, unless that is undefined: %j gives %j", async (code, lines) => {
    await run(code);
    await status("Done");
    expect(await output()).toEqual(lines);
  });

  test.each([
    ["\nconst = 1;", /^SyntaxError/],
    ["const a = 1;\nconst a = 2;", /^SyntaxError: .*'a' has already been declared$/],
    ["interface A {}\nbreak;", /^SyntaxError/],
    ['\nimport fs from "node:fs"; fs.x;', /only "mojo-std" can be imported/],
    ['\nimport { Countr } from "mojo-std";\nnew Countr();', /"mojo-std" has no export named Countr$/],
    ['\nimport std from "mojo-std";\nstd.len([]);', /no export named default$/],
    ['import { Dict } from "mojo-std";\nDict.fromkey([]);', /^TypeError: Dict.fromkey is not a function$/],
    ['import { DType } from "mojo-std";\nnew DType.int8();', /^TypeError: DType.int8 is not a constructor$/],
    ['setInterval(() => {}, 5);\nsetTimeout(() => { throw new Error("late"); }, 50);', /^Error: late$/],
    ['\nPromise.reject(new Error("unheard"));', /^Error: unheard$/],
  ])("%j fails at its second line, and says why", async (code, message) => {
    await run(code);
    await status("Failed at line 2");
    expect(await page.locator(".output .error samp").textContent()).toMatch(message);
    expect(await canStop()).toBe(false);
  });

  test("types, other names and the whole library can be imported", async () => {
    await run(
      'import { len as size, Tensor } from "mojo-std";\nimport * as std from "mojo-std";\nlet t: Tensor;\nsize([std]);',
    );
    await status("Done");
    expect(await output()).toEqual(["line 41"]);
  });

  test.each([390, 1280])("an error after a long output is on the screen, at %i px", async (width) => {
    await page.setViewportSize({ width, height: 700 });
    await run('for (let i = 0; i < 600; i++) console.log(i);\nthrow new Error("last");');
    await status("Failed at line 2");
    for (const part of [".output .error", "#sandbox [role=status]"])
      expect([part, await page.locator(part).evaluate(isSeen)]).toEqual([part, true]);
  });

  test.each([
    [390, 664],
    [340, 560],
    [800, 380],
  ])("Run brings the output onto a screen of %i by %i, and Stop stays there", async (width, height) => {
    await page.setViewportSize({ width, height });
    await run('console.log("first");');
    await status("Done");
    for (const part of [page.locator(".output > div"), page.getByRole("button", { name: "Stop" })])
      expect(await part.evaluate(isSeen)).toBe(true);
  });

  test("a phone's first screen has the controls and the whole editor", async () => {
    await page.setViewportSize({ width: 390, height: 664 });
    const { y, height } = await page.locator(".cm-editor").boundingBox();
    expect(y + height).toBeLessThan(664);
  });

  test("the console formats, times, clears and asserts, and a warning does not end the program", async () => {
    await run(
      [
        'console.log("gone"); console.clear(); console.time();',
        'console.assert(1 > 2, "%d is less", 1);',
        'console.log("%s has %d bits", new U8(5), 8); console.timeEnd();',
      ].join("\n"),
    );
    await status("Done");
    expect(await output()).toEqual([
      "line 2Assertion failed: 1 is less",
      "5 has 8 bits",
      expect.stringMatching(/^default: [\d.]+ms$/),
    ]);
  });

  test("a program with a timer is still running, and Stop ends it", async () => {
    await run('setInterval(() => console.log("tick"), 20);');
    await page.getByRole("log").getByText("tick").nth(2).waitFor();
    await status("Running");
    await press("Stop");
    await status("Stopped");
    const lines = await output();
    await page.waitForTimeout(200);
    expect([await output(), await canStop()]).toEqual([lines, false]);
  });

  test.each([
    'setTimeout((text) => console.log(text), 300, "end");',
    'const id = setInterval(() => { clearInterval(id); console.log("end"); }, 300);',
    'const nap = () => new Promise((wake) => setTimeout(wake, 200));\nvoid nap().then(nap).then(() => console.log("end"));',
    'clearTimeout(setTimeout(() => {}, 60_000));\nconsole.log("end");',
  ])("%j is done when its last timer is", async (code) => {
    await run(`${code}\nundefined;`);
    await status("Done");
    expect([await output(), await canStop()]).toEqual([["end"], false]);
  });

  test("a reader's program is still there after a visit to the reference, and on a later visit", async () => {
    await run("6 * 7;");
    await page.locator(".VPNavBarMenu").getByRole("link", { name: "Reference" }).click();
    await page.getByRole("heading", { level: 1, name: "Reference" }).waitFor();
    await page.locator(".VPNavBarMenu").getByRole("link", { name: "Playground" }).click();
    await status("Press Run");
    expect(await editor().textContent()).toBe("6 * 7;");
    await visit("");
    await visit("playground.html");
    expect(await editor().textContent()).toBe("6 * 7;");
  });

  test("picking a recipe, following a link and editing either leave a reader's program in the menu", async () => {
    await run("6 * 7;");
    await menu().selectOption({ label: "A search with a visited set" });
    await editor().press("ControlOrMeta+z");
    expect(await ownPrograms()).toEqual(["6 * 7;"]);
    await run("// from a recipe");
    await visit("playground.html#code=6");
    await editor().press("End");
    await editor().pressSequentially(" * 7; 8;");
    expect(await ownPrograms()).toEqual(["6 * 7; 8;", "// from a recipe", "6 * 7;"]);
    await menu().selectOption({ label: "6 * 7;" });
    await press("Run");
    await status("Done");
    expect(await output()).toEqual(["line 142"]);
    for (const key of ["ControlOrMeta+a", "Delete"]) await editor().press(key);
    expect(await ownPrograms()).toEqual(["6 * 7; 8;", "// from a recipe"]);
  });

  test("programs that an earlier version of the site stored outlast any number of edited recipes", async () => {
    const stored = Array.from({ length: 20 }, (_, i) => `// program ${i}`);
    await page.evaluate((programs) => localStorage.setItem("mojo-std-playground", JSON.stringify(programs)), stored);
    for (const letter of "abc") {
      await menu().selectOption({ label: "A search with a visited set" });
      await editor().press(letter);
    }
    await page.reload();
    await status("Press Run");
    expect((await ownPrograms()).slice(3)).toEqual(stored);
  });

  test("New starts an empty program, ready to type, and keeps the one before it", async () => {
    await run("6 * 7;");
    await press("New");
    expect(await ownPrograms()).toEqual(["6 * 7;"]);
    await page.keyboard.type("6 * 7; 8;");
    expect(await ownPrograms()).toEqual(["6 * 7; 8;", "6 * 7;"]);
  });

  test("a reader's program stays in the menu when the browser's storage is full", async () => {
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await editor().press("x");
    await status("cannot store");
    await run("6 * 7;");
    await menu().selectOption({ label: "A search with a visited set" });
    await menu().selectOption({ label: "6 * 7;" });
    expect(await editor().textContent()).toBe("6 * 7;");
  });

  test.each(["light", "dark"])("the editor's search panel can be read in %s mode", async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await page.locator(colorScheme === "dark" ? "html.dark" : "html:not(.dark)").waitFor();
    await editor().press("ControlOrMeta+f");
    const styles = await page.locator(".cm-search :is(.cm-textfield, .cm-button)").evaluateAll((all) =>
      all.map((each) => {
        const { color, backgroundColor, backgroundImage } = getComputedStyle(each);
        return { color, backgroundColor, backgroundImage };
      }),
    );
    const brightness = (colour) => Math.max(...colour.match(/\d+/g).slice(0, 3));
    const faint = styles.filter(
      (each) =>
        each.backgroundImage !== "none" || Math.abs(brightness(each.color) - brightness(each.backgroundColor)) < 128,
    );
    expect([styles.length, faint]).toEqual([7, []]);
  });

  test("an endless loop is stopped by the button or by the clock, even one that logs, and the next program runs", async () => {
    await run("for (;;) console.log(1);");
    await page.getByText("not shown").waitFor();
    await press("Stop");
    expect((await output()).length).toBe(501);
    await run("for (;;);");
    await status("Stopped after");
    await run("1 + 1; // =>");
    await status("Done");
    expect(await output()).toEqual(["line 12"]);
  });

  test("a slow download of the library does not use up a program's time", async () => {
    await page.clock.install();
    await page.route("**/worker*.js", async (route) => {
      await page.clock.fastForward(11_000);
      await route.continue();
    });
    const before = await page.evaluate(() => Date.now());
    await run("6 * 7;");
    await status("Done");
    expect([await output(), (await page.evaluate(() => Date.now())) - before > 11_000]).toEqual([["line 142"], true]);
  });

  test("the code is kept in the URL, and waits for Run when it comes from there", async () => {
    await run('"a+b & 100%"; // =>');
    await page.reload();
    await status("Press Run");
    expect(await output()).toEqual([]);
    await editor().press("ControlOrMeta+Enter");
    await status("Done");
    expect(await output()).toEqual(['line 1"a+b & 100%"']);
  });

  async function typeUntilOffered(text, name) {
    await press("New");
    await page.keyboard.type(text);
    await page.locator(".cm-tooltip").getByRole("option", { name }).first().waitFor();
  }
  const lines = () => editor().locator(".cm-line").allTextContents();

  test.each([
    ["Math.PI", "PI"],
    ["let le; le", "len"],
    ["point.to", "toString"],
    ["const count = 1; count", "Counter"],
    ["for", "format"],
  ])("Enter after %j starts a new line, although %s is offered", async (text, name) => {
    await typeUntilOffered(text, name);
    await page.keyboard.press("Enter");
    expect((await lines()).map((line) => line.trim())).toEqual([text, ""]);
  });

  test.each([[["Tab"]], [["ArrowDown", "Enter"]]])("the keys %j complete one of the library's names", async (keys) => {
    await typeUntilOffered("DType.bfl", "bfloat16");
    for (const key of keys) await page.keyboard.press(key);
    expect(await lines()).toEqual(["DType.bfloat16"]);
  });

  test("only names that begin with what was typed are offered, and a built-in has its own", async () => {
    await typeUntilOffered("Math.p", "pow");
    expect((await page.locator(".cm-tooltip li").allTextContents()).sort()).toEqual(["PI", "pow"]);
  });

  test("a guide's sample opens in it", async () => {
    await visit("getting-started.html");
    await page.getByRole("link", { name: "Open in playground" }).first().click();
    await press("Run");
    await status("Done");
    expect((await output()).join()).toContain("9007199254740993");
  });
});

describe("Reference", () => {
  test("a plain name stands with its dunder, in its group, on a page of moderate height", async () => {
    await visit("api/classes/Int.html");
    const row = page.locator(".member:has(#add):has(#__add__)");
    expect(await row.locator("xpath=preceding-sibling::h2[1]").textContent()).toBe("Arithmetic");
    expect(await row.locator(".meaning").textContent()).toContain("Adds other.");
    expect(await page.evaluate(() => document.body.scrollHeight)).toBeLessThan(9000);
  });

  test("the sidebar leads with the classes, and helper types are folded away", async () => {
    await visit("api/classes/Int.html");
    const shown = await page.locator(".VPSidebar a:visible").allTextContents();
    expect(shown.slice(0, 5)).toEqual(["Int", "UInt", "U8, UInt32 and other widths", "Dict", "HashSet"]);
    for (const name of ["IntegerValue", "Integer", "ReadableInteger", "MachineInt", "IntegerOperand"]) {
      const links = await page.locator(`.VPSidebar a[href$="/${name}.html"]`).count();
      expect([name, links, shown.includes(name)]).toEqual([name, 1, false]);
    }
  });

  test("the named widths share one page, with their ranges, a sample and their members", async () => {
    await visit("api/classes/Int.html");
    await page.locator(".VPSidebar").getByRole("link", { name: "U8" }).click();
    await page.getByRole("heading", { level: 1, name: "U8" }).waitFor();
    const cellsOf = (name) => page.locator(`tr:has(code:text-is("${name}")) td`).allTextContents();
    expect(await cellsOf("I8")).toEqual(["I8", "-128 to 127", "number", "Throws"]);
    expect(await cellsOf("U128")).toEqual(["U128", "0 to 2^128 - 1", "bigint", "Throws"]);
    expect(await cellsOf("UInt8")).toEqual(["UInt8", "0 to 255", "number", "Wraps"]);
    for (const part of ["a.play", "#static-wrap", "#wrapping_add"])
      expect(await page.locator(part).count()).toBeGreaterThan(0);
    expect(htmlIn("api", true).filter((file) => /\b[UI]\d+\.html/.test(file))).toEqual([]);
  });

  const linkOf = (locator) => locator.evaluate(({ pathname, hash }) => pathname + hash);

  test.each([
    ["functions/matmul", "simd", "matmul("],
    ["functions/vectorize", "simd", "vectorize(fn"],
    ["functions/format", "math", "format("],
    ["classes/HashSet", "dict", "HashSet"],
  ])("the page %s links to a section of %s.md that shows %s", async (name, guide, code) => {
    await visit(`api/${name}.html`);
    await page.locator(".vp-doc p:has-text('Guide:') a").click();
    await page.waitForURL(`**/${guide}.html#*`);
    const heading = page.locator(`:is(h2, h3)[id="${new URL(page.url()).hash.slice(1)}"]`);
    const textBelow = await heading.evaluate((element) => {
      let text = "";
      while ((element = element.nextElementSibling) && !/^H\d/.test(element.tagName)) text += element.textContent;
      return text;
    });
    expect(textBelow).toContain(code);
  });

  test.each([
    ["Int", "pop_count", /^\/int.html#.*bit/],
    ["Int", "from_bytes", /^\/int.html#.*bytes/],
    ["Int", "checked_mul", /^\/int.html#.*overflow/],
    ["Counter", "union", /^\/dict.html#.*counters/],
    ["HashSet", "union", /^\/dict.html#.*sets/],
  ])("%s.%s links to its own section of the guide", async (owner, member, section) => {
    await visit(`api/classes/${owner}.html`);
    expect(await linkOf(page.locator(`.member:has(#${member}) .guide a`))).toMatch(section);
  });

  test("what is said of an overload stands under its signature", async () => {
    await visit("api/functions/matmul.html");
    const overloads = await page.locator(".declaration").count();
    expect([overloads > 1, await page.locator(".declaration + p").count()]).toEqual([true, overloads]);
  });

  test("every page links to a heading of its guide, and no dunder has been read as bold", () => {
    const pages = htmlIn("api", true).filter((file) => file !== "index.html");
    const faulty = pages.filter((file) => {
      const html = readFileSync(join(SITE, "api", file), "utf8");
      return !/Guide: <a href="[^"]+#[^"]/.test(html) || /<strong>[a-z]+<\/strong>/.test(html);
    });
    expect([pages.length > 50, faulty]).toEqual([true, []]);
  });
});

describe("Conformance report", () => {
  const cellsOf = (row) => row.getByRole("cell").allTextContents();
  const below = (id, tag, n = 1) => page.locator(`xpath=//h3[@id="${id}"]/following-sibling::${tag}[${n}]`);

  beforeEach(() => visit("conformance-report.html"));

  test("it has every member of the reference, in order, and each member has rules", async () => {
    const { members } = JSON.parse(readFileSync(join(ROOT, "tests/conformance/reference.json"), "utf8"));
    const names = Object.keys(members).flatMap((type) => members[type].map((name) => `${type}.${name}`));
    const headings = await page.locator("h3 code").allTextContents();
    expect(headings.slice(0, names.length)).toEqual(names);
    expect(await page.locator("h3 + ul").count()).toBe(headings.length);
  });

  test("a member shows its calls, and links to a difference with each side's answer", async () => {
    expect(await below("int__round__", "p").textContent()).toMatch(/\d{3} with Mojo 0.25.7, and \d{3} with Mojo 1.2.0/);
    await below("int__round__", "p", 2).getByRole("link").click();
    await page.getByRole("heading", { level: 1, name: "Differences from Mojo" }).waitFor();
    const example = below(new URL(page.url()).hash.slice(1), "table");
    expect(await cellsOf(example)).toEqual(["Int.__round__(19, -1)", "10", "10", "20"]);
  });

  test("a member that neither compiler has is shown as held to the reference alone", async () => {
    expect(await below("dtypesizeof", "p").textContent()).toContain("the reference alone");
  });
});

describe("Site", () => {
  test.each([390, 1280])("the first screen leads to Getting started and both tools, at %i px", async (width) => {
    await page.setViewportSize({ width, height: 700 });
    for (const name of ["Getting started", "Playground", "Float explorer"]) {
      await visit("");
      const link = page.locator(".hero").getByRole("link", { name, exact: true });
      const { y, height } = await link.boundingBox();
      expect(y + height).toBeLessThan(700);
      await link.click();
      await page.getByRole("heading", { level: 1, name }).waitFor();
    }
  });

  test.each(["index.html", "getting-started.html"])(
    "%s shows the install command, which names this version",
    async (file) => {
      const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
      await visit(file);
      expect(await page.locator(".vp-doc").textContent()).toContain(`mojo-std-${version}.tgz`);
    },
  );

  /** Loading the index is slow, so the searches of one test share a page. */
  async function search(word) {
    if (page.url() === "about:blank") {
      await visit("");
      await page.getByRole("button", { name: "Search" }).click();
    }
    await page.locator("#localsearch-input").fill("");
    await page.locator("a.result").first().waitFor({ state: "detached" });
    await page.locator("#localsearch-input").fill(word);
    await page.locator("a.result").first().waitFor();
    return page.locator("a.result").evaluateAll((all) => all.map(({ pathname, hash }) => pathname + hash));
  }

  test.each([
    ["knight", "/recipes.html#a-search-with-a-visited-set"],
    ["rotate_bits_left", "/api/classes/UInt.html#rotate_bits_left"],
  ])("a search for %s finds %s", async (word, link) => {
    expect(await search(word)).toContain(link);
  });

  const ENTRIES = [
    ["SIMD.reduce_add", "classes/SIMD.html#reduce_add"],
    ["reduce_add", "classes/SIMD.html#reduce_add"],
    ["Dict.setdefault", "classes/Dict.html#setdefault"],
    ["dict.setdefault()", "classes/Dict.html#setdefault"],
    ["Int.__add__", "classes/Int.html#add"],
    ["PackedArray.from", "classes/PackedArray.html#from"],
    ["Counter", "classes/Counter.html#counter"],
    ["len", "functions/len.html#len"],
    ["I16.wrapping_add", "interfaces/CustomInt.html#wrapping_add"],
    ["CustomInt", "interfaces/CustomInt.html#u8-uint32-and-other-widths"],
    ...["UInt32", "Int64", "Int8", "UInt256", "U24"].map((name) => [
      name,
      "interfaces/CustomInt.html#u8-uint32-and-other-widths",
    ]),
    ["new UInt8", "interfaces/CustomInt.html#u8-uint32-and-other-widths"],
    ["UInt32.rotate_bits_left", "interfaces/CustomInt.html#rotate_bits_left"],
    ["uint32", "classes/DType.html#uint32"],
    ["DType.int64", "classes/DType.html#int64"],
    [">>", "classes/Int.html#shr"],
    [">>>", "classes/Int.html#ushr"],
    ["a // b", "classes/Int.html#floordiv"],
    ["<=", "classes/Int.html#le"],
    ["<<=", "classes/Int.html#__ilshift__"],
    ["^", "classes/Int.html#xor"],
    ["bfloat16", "classes/DType.html#bfloat16"],
  ];

  test("a search for a name or an operator finds its entry in the reference first", async () => {
    const found = [];
    for (const [name] of ENTRIES) found.push([name, (await search(name))[0].replace("/api/", "")]);
    expect(found).toEqual(ENTRIES);
  }, 120_000);

  test("the conformance report is never found, even by its title", async () => {
    const pages = (await search("conformance report")).map((link) => link.split("#")[0]);
    expect([pages.includes("/conformance.html"), pages.includes("/conformance-report.html")]).toEqual([true, false]);
  });

  test("a search for bfloat16 has the guide to the formats in its first four results, and not the home page", async () => {
    const pages = (await search("bfloat16")).map((link) => link.split("#")[0]);
    expect([pages.slice(0, 4).includes("/dtype.html"), pages.includes("/")]).toEqual([true, false]);
  });

  const TOPICS = [
    ["hex", "int"],
    ["divide", "int"],
    ["popcount", "int"],
    ["hash and copy keys", "keys"],
    ["gcd", "math"],
    ["combining counters", "dict"],
    ["GPTQ", "quantising"],
    ["limits", "runtimes"],
    ["defaultdict", "recipes"],
    ["memoize", "recipes"],
    ["varint", "recipes"],
    ["CSP", "runtimes"],
    ["Cloudflare", "runtimes"],
    ["Redux", "interop"],
    ["Postgres", "interop"],
  ];

  test("a search for a topic has its guide in the first three results", async () => {
    const missed = [];
    for (const [word, guide] of TOPICS) {
      const links = (await search(word)).slice(0, 3);
      if (!links.some((link) => link.startsWith(`/${guide}.html`))) missed.push([word, links]);
    }
    expect(missed).toEqual([]);
  }, 120_000);

  test("every link inside the site leads to a file and an anchor that exist", () => {
    const links = new Set(
      htmlIn("", true).flatMap((file) =>
        [
          ...readFileSync(join(SITE, file), "utf8").matchAll(/<(?:a|img|link|script) [^>]*?(?:href|src)="([^"]+)"/g),
        ].map(([, link]) => new URL(link, `${origin}/${file}`).href.replace(/#code=.*/, "")),
      ),
    );
    const broken = [...links]
      .map((link) => new URL(link))
      .filter((url) => {
        if (url.origin !== origin) return false;
        const id = `id="${decodeURIComponent(url.hash.slice(1))}"`;
        return !existsSync(fileAt(url)) || (url.hash !== "" && !readFileSync(fileAt(url), "utf8").includes(id));
      });
    expect([links.size > 500, broken.map(String)]).toEqual([true, []]);
  });

  test("on a phone no page is too wide, and every result, table cell and picture is on the screen", async () => {
    await page.setViewportSize({ width: 390, height: 700 });
    const pages = [
      ...htmlIn("", false),
      "api/index.html",
      ...htmlIn("api/classes", false).map((file) => `api/classes/${file}`),
    ];
    const hidden = [];
    let results = 0;
    for (const file of pages) {
      await visit(file);
      results += await page.locator(".line .result").count();
      const texts = await page
        .locator("html, .line .result, .vp-doc :is(td, img)")
        .evaluateAll((all) =>
          all
            .filter((each) => each.getBoundingClientRect().left + each.scrollWidth > 390.5)
            .map((each) => each.outerHTML.slice(0, 100)),
        );
      hidden.push(...texts.map((text) => `${file}: ${text}`));
    }
    expect([results > 100, hidden]).toEqual([true, []]);
  }, 120_000);

  test.each([
    ["light", 390],
    ["dark", 390],
    ["light", 1440],
  ])(
    "the performance chart fills the column and fits the screen, with no text cut or covered, in %s mode at %i pixels",
    async (colorScheme, screenWidth) => {
      await page.setViewportSize({ width: screenWidth, height: 700 });
      await page.emulateMedia({ colorScheme });
      await visit("performance.html");
      const picture = page.locator(".vp-doc img");
      await picture.evaluate((image) => image.decode());
      const { width, height } = await picture.boundingBox();
      expect(width).toBe((await page.locator(".vp-doc").boundingBox()).width);
      expect(height).toBeLessThan(640);
      await page.setViewportSize({ width, height });
      await page.setContent(`<body style="margin: 0">${readFileSync(join(ROOT, "docs/performance.svg"), "utf8")}`);
      const { count, faulty, background } = await page.locator("svg").evaluate((svg) => {
        const texts = [...svg.querySelectorAll("text")];
        // A text's box is taller than its letters, so only its middle is compared.
        const covers = (box, { x, y, width, height }) =>
          box.x < x + width && x < box.x + box.width && box.y < y + height / 2 && y + height / 2 < box.y + box.height;
        const marks = [...texts, ...svg.querySelectorAll(".node, .bun")];
        const isFaulty = (text, box = text.getBoundingClientRect()) =>
          box.x < 0 ||
          box.x + box.width > svg.clientWidth ||
          marks.some((mark) => mark !== text && covers(mark.getBoundingClientRect(), box));
        return {
          count: texts.length,
          faulty: texts.filter((text) => isFaulty(text)).map((text) => text.textContent),
          background: getComputedStyle(svg.querySelector(".back")).fill,
        };
      });
      expect([count > 60, faulty, background === "rgb(255, 255, 255)"]).toEqual([true, [], colorScheme === "light"]);
    },
  );
});
