// A Jest environment for mutation testing. One failure settles a mutant, and Jest itself only stops between files.
import { TestEnvironment } from "jest-environment-node";

export default class StopAtFailure extends TestEnvironment {
  hasFailed = false;

  /** @param {{ name: string, test: { mode: string } }} event */
  handleTestEvent(event) {
    if (event.name === "test_fn_failure") this.hasFailed = true;
    if (event.name === "test_start" && this.hasFailed) event.test.mode = "skip";
  }
}
