// A thread that ends its process at a deadline in processor time. A busy or suspended machine cannot bring that nearer.
import { isMainThread, Worker, workerData } from "node:worker_threads";

export function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Starts the thread, and gives the function that allows the process so many more milliseconds. */
export function startWatchdog() {
  const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Infinity);
  new Worker(new URL(import.meta.url), { workerData: deadline }).unref();
  return (/** @type {number} */ ms) => void deadline.fill(processorMs() + ms);
}

if (!isMainThread) setInterval(() => processorMs() > workerData[0] && process.kill(process.pid, "SIGKILL"), 100);
