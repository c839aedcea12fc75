import { type DType, type FloatName, ValueError } from "mojo-std";
import { element } from "./element.js";
import { showError, showNumber } from "./numbers.js";

/** One format: its bits as buttons, and what they hold. */
export class FormatCard {
  readonly root: HTMLElement;
  private readonly buttons: HTMLButtonElement[];
  private readonly facts: HTMLElement[] = [element("dd", {}), element("dd", {}), element("dd", {})];
  private code: bigint = 0n;

  constructor(
    readonly type: DType<FloatName>,
    onFlip: (card: FormatCard, code: bigint) => void,
  ) {
    const { exponent_bits, mantissa_bits } = type.finfo();
    const sign = type.bitwidth() > exponent_bits + mantissa_bits ? 1 : 0;
    const fields = Object.entries({ sign, exponent: exponent_bits, mantissa: mantissa_bits });
    this.buttons = fields.flatMap(([field, width]) =>
      Array.from({ length: width }, (_, i) =>
        element("button", { className: field, ariaLabel: `${field} bit ${width - 1 - i}` }),
      ),
    );
    this.buttons.forEach((button, index) => {
      button.addEventListener("click", () => onFlip(this, this.code ^ this.maskOf(index)));
      button.addEventListener("focus", () => this.setTabStop(index));
      button.addEventListener("keydown", (event) => this.moveFocus(event, index));
    });
    this.setTabStop(0);
    this.root = element(
      "section",
      {
        className: `format ${type.bitwidth() > 16 ? "wide" : type.bitwidth() > 8 ? "half" : ""}`,
        ariaLabel: type.value,
      },
      element("h2", {}, type.value),
      element("div", { className: "bits", role: "toolbar", ariaLabel: `Bits of ${type.value}` }, ...this.buttons),
      element("dl", {}, ...["Stored", "Error", "Bits"].flatMap((name, i) => [element("dt", {}, name), this.facts[i]])),
    );
  }

  store(wanted: number | bigint, saturate: boolean): void {
    try {
      this.show(BigInt(this.type.encode(wanted, { saturate })), wanted);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      this.draw(undefined, ["nothing", `it has no ${wanted}`, "none"]);
    }
  }

  show(code: bigint, wanted: number | bigint): void {
    const stored = this.type.decode(code);
    const hex = code
      .toString(16)
      .toUpperCase()
      .padStart(Math.ceil(this.type.bitwidth() / 4), "0");
    this.draw(code, [showNumber(stored), showError(stored, wanted), `0x${hex}`]);
  }

  private draw(code: bigint | undefined, facts: string[]): void {
    this.code = code ?? 0n;
    this.buttons.forEach((button, index) => {
      const isSet = (this.code & this.maskOf(index)) !== 0n;
      button.textContent = code === undefined ? "·" : isSet ? "1" : "0";
      button.ariaPressed = String(isSet);
    });
    facts.forEach((text, i) => (this.facts[i].textContent = text));
  }

  private maskOf(index: number): bigint {
    return 1n << BigInt(this.type.bitwidth() - 1 - index);
  }

  /** Tab stops once for each format, and not 64 times. */
  private setTabStop(index: number): void {
    this.buttons.forEach((button, i) => (button.tabIndex = i === index ? 0 : -1));
  }

  private moveFocus(event: KeyboardEvent, index: number): void {
    const targets: Partial<Record<string, number>> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.buttons.at(target % this.buttons.length)?.focus();
  }
}
