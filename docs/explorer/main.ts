// The float explorer. The site loads this on every page, and it fills the one that has a place for it.
import { DType, type FloatName } from "mojo-std";
import { FormatCard } from "./card.js";
import { element } from "./element.js";
import { readNumber, showNumber } from "./numbers.js";

function mount(root: HTMLElement): void {
  const input = element("input", { type: "text", value: "0.3", spellcheck: false, autocomplete: "off" });
  const saturate = element("input", { type: "checkbox", role: "switch" });
  const status = element("p", { role: "status" });
  const types = DType.all.filter((type): type is DType<FloatName> => type.is_floating_point());
  const cards = types.map((type) => new FormatCard(type, flip));

  function update(): void {
    const value = readNumber(input.value);
    const isValid = value !== undefined;
    input.ariaInvalid = String(!isValid);
    status.textContent = isValid ? "" : `“${input.value.slice(0, 40)}” is not a number. Try 0.1, -2e5, inf or nan.`;
    if (isValid)
      for (const card of cards) card.show(BigInt(card.type.encode(value, { saturate: saturate.checked })), value);
  }

  function flip(card: FormatCard, code: bigint): void {
    const value = card.type.decode(code);
    input.value = showNumber(value);
    update();
    // Encoding would replace a NaN's bits, or saturate an infinity, and so undo the flip.
    card.show(code, value);
  }

  input.addEventListener("input", update);
  saturate.addEventListener("change", update);
  const legend = ["sign", "exponent", "mantissa"].map((field) => element("span", { className: field }, field));
  root.replaceChildren(
    element(
      "div",
      { className: "controls" },
      element("label", {}, "Number", input),
      element("label", {}, saturate, "Saturate"),
      element("span", { className: "legend" }, ...legend),
      status,
    ),
    element("div", { className: "formats" }, ...cards.map((card) => card.root)),
  );
  update();
}

const root = document.getElementById("explorer");
if (root) mount(root);
