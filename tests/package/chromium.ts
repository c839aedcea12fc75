import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** CHROMIUM names the browser if it is not on the PATH. */
function launchChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find((candidate) => existsSync(candidate));
  if (!executablePath) throw new Error("install Chromium, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Runs Chromium, and the server on a free port of the loopback, for the tests of one file. */
export function useChromium(server, onStart) {
  let browser;
  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await launchChromium();
    onStart({ browser, origin: `http://127.0.0.1:${server.address().port}` });
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });
}
