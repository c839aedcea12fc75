import { compile } from "./compile.js";
import type { Line, Message } from "./worker.js";

const MOST_SECONDS = 10;

/** Runs one program at a time, each in a new worker. */
export class Runner {
  private worker: Worker | undefined;
  private timer: number | undefined;
  private isRunning: boolean = false;

  constructor(
    private readonly print: (line: Line) => void,
    private readonly report: (status: string, isRunning: boolean) => void,
  ) {}

  run(code: string): void {
    this.stop();
    let body: string;
    try {
      body = compile(code);
    } catch (error) {
      this.print({ kind: "error", text: String(error), line: Object(error).loc?.line });
      return this.report("Not run", false);
    }
    this.isRunning = true;
    this.report("Running…", true);
    this.worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<Message>) =>
      data.kind === "done" ? this.finish(`Done in ${Math.ceil(data.milliseconds)} ms`) : this.print(data);
    this.worker.onerror = ({ message }) => {
      this.print({ kind: "error", text: message ?? "The library could not be loaded." });
      this.stop();
    };
    this.worker.postMessage(body);
    // The worker outlives its last line, so that what a timer logs is shown too.
    this.timer = window.setTimeout(() => this.stop(`Stopped after ${MOST_SECONDS} seconds`), MOST_SECONDS * 1000);
  }

  stop(status = "Stopped"): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.finish(status);
  }

  private finish(status: string): void {
    if (this.isRunning) this.report(status, false);
    this.isRunning = false;
  }
}
