// The built library in headless Chromium, with and without a Content Security Policy.
import { createServer } from "node:http";
import { buildSync } from "esbuild";
import { workoutInNode } from "../support/workout.js";
import { useChromium } from "./chromium.js";

const STRICT = "default-src 'none'; script-src 'self'";
const WORKOUT = 'import { workout } from "./workout.mjs"; const result = workout();';

let browser, origin, served;

const server = createServer(({ url }, response) => {
  if (url === "/main.js") return response.writeHead(200, { "content-type": "text/javascript" }).end(served.script);
  response.writeHead(200, { "content-type": "text/html", "content-security-policy": served.policy });
  response.end('<script src="/main.js"></script>');
});

useChromium(server, (started) => ({ browser, origin } = started));

/**
 * Runs a program as a page's own script, and gives its `result` and what the policy blocked. Violations are reported
 * in order, so a forbidden `eval` at the end shows that the policy is in force and that no report is still to come.
 */
async function runUnder(policy, program) {
  const contents = `${program}
    const blocked = new Set();
    globalThis.outcome = new Promise((resolve) =>
      addEventListener("securitypolicyviolation", ({ blockedURI }) =>
        blockedURI === "eval" ? resolve({ result, blocked: [...blocked] }) : blocked.add(blockedURI)));
    try { globalThis.eval("0"); } catch {}`;
  const [bundle] = buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, write: false }).outputFiles;
  served = { policy, script: bundle.text };
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(origin);
  const outcome = await page.evaluate("globalThis.outcome");
  await page.close();
  expect(errors).toEqual([]);
  return outcome;
}

describe("Content Security Policy", () => {
  test("under a strict policy, dividing wide integers is right and reports no violation", async () => {
    const [a, b] = [2n ** 63n - 25n, 2n ** 40n + 15n];
    const program = `import { I64, Int, UInt } from "mojo-std";
      const result = [Int, UInt, I64].map((Type) =>
        ["floordiv", "mod", "truncdiv", "rem"].map((name) => new Type(${a}n)[name](new Type(${b}n))).join());`;
    const result = Array(3).fill([a / b, a % b, a / b, a % b].join());
    expect(await runUnder(STRICT, program)).toEqual({ result, blocked: [] });
  });

  test("under a strict policy, WebAssembly is blocked and the library gives the same results as in Node", async () => {
    expect(await runUnder(STRICT, WORKOUT)).toEqual({ result: workoutInNode(), blocked: ["wasm-eval"] });
  });

  test("with 'wasm-unsafe-eval', nothing is blocked and the results are those of Node, with WebAssembly or without", async () => {
    const { result, blocked } = await runUnder(`${STRICT} 'wasm-unsafe-eval'`, WORKOUT);
    expect([result, workoutInNode("--no-expose-wasm"), blocked]).toEqual([workoutInNode(), workoutInNode(), []]);
  });
});
