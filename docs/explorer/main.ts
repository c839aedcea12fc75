import { DType, type FloatName } from "mojo-std";
import { FormatCard } from "./card.js";
import { element } from "./element.js";
import { readNumber, showNumber } from "./numbers.js";

/** The commonest formats, and then the others from narrow to wide. */
function formats(): DType<FloatName>[] {
  const floats = DType.all.filter((type): type is DType<FloatName> => type.is_floating_point());
  floats.sort((a, b) => a.bitwidth() - b.bitwidth());
  return [...new Set([DType.float16, DType.bfloat16, DType.float32, ...floats])];
}

/** The float explorer. Its state is the query of the URL, so a number can be linked to. */
export function mount(root: HTMLElement): void {
  const query = new URLSearchParams(location.search);
  const input = element("input", {
    type: "text",
    value: query.get("x") ?? "0.3",
    spellcheck: false,
    autocomplete: "off",
  });
  const saturate = element("input", { type: "checkbox", role: "switch", checked: query.has("saturate") });
  const status = element("p", { role: "status" });
  const cards = formats().map((type) => new FormatCard(type, flip));

  function update(): void {
    const value = readNumber(input.value);
    const isValid = value !== undefined;
    input.ariaInvalid = String(!isValid);
    status.textContent = isValid
      ? ""
      : `“${input.value.slice(0, 40)}” is not a number. Try 0.1, 1/3, -2e5, inf or nan.`;
    if (isValid) for (const card of cards) card.store(value, saturate.checked);
  }

  function change(): void {
    update();
    history.replaceState(
      history.state,
      "",
      `?x=${encodeURIComponent(input.value)}${saturate.checked ? "&saturate" : ""}`,
    );
  }

  function flip(card: FormatCard, code: bigint): void {
    const value = card.type.decode(code);
    input.value = showNumber(value);
    change();
    // Encoding would replace a NaN's bits, or saturate an infinity, and so undo the flip.
    card.show(code, value);
  }

  input.addEventListener("input", change);
  saturate.addEventListener("change", change);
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
