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
      // A parser ends its message with the position, which is shown beside it.
      const text = String(error).replace(/ \(\d+:\d+\)$/, "");
      return this.fail({ kind: "error", text, line: Object(error).loc?.line });
    }
    this.setStatus("Running…", true);
    this.worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<Message>) => this.receive(data);
    this.worker.onerror = ({ message }) =>
      this.fail({ kind: "error", text: message ?? "The library could not be loaded." });
    this.worker.postMessage(body);
  }

  stop(status = "Stopped"): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    if (this.isRunning) this.setStatus(status, false);
  }

  /** The time that the library takes to download does not count. */
  private startClock(): void {
    this.timer = window.setTimeout(() => this.stop(`Stopped after ${MOST_SECONDS} seconds`), MOST_SECONDS * 1000);
  }

  private receive(message: Message): void {
    if (message.kind === "started") return this.startClock();
    if (message.kind === "done") return this.setStatus(`Done in ${Math.ceil(message.milliseconds)} ms`, false);
    if (message.kind === "error") return this.fail(message);
    // The worker outlives "done", because a callback that it cannot see, such as a fetch's, may still print.
    if (!this.isRunning) this.setStatus("Running…", true);
    this.print(message);
  }

  /** As in Node, an error that nothing catches ends the program and its timers. */
  private fail(error: Line): void {
    this.stop();
    this.print(error);
    this.setStatus(error.line ? `Failed at line ${error.line}` : "Failed", false);
  }

  private setStatus(status: string, isRunning: boolean): void {
    this.isRunning = isRunning;
    this.report(status, isRunning);
  }
}
