// `U8` and the other named widths have the same members, so they share one page of the reference.
import { ReflectionKind } from "typedoc";
import { MemberRouter } from "typedoc-plugin-markdown";
import { isNamedWidth, WIDTHS } from "./reference-order.mjs";
import { readGuide } from "./sections.mjs";

/** @import { ProjectReflection } from "typedoc" */

export class SharedPageRouter extends MemberRouter {
  /**
   * @override
   * @param {ProjectReflection} project
   */
  buildPages(project) {
    const pages = super.buildPages(project);
    const shared = pages.find(({ model }) => model.name === WIDTHS.owner);
    if (!shared) throw new Error(`${WIDTHS.owner} has no page`);
    for (const { model } of pages) if (isNamedWidth(model.name)) this.fullUrls.set(model, shared.url);
    return pages.filter(({ model }) => !isNamedWidth(model.name));
  }
}

/** @param {string} name */
function rowOf(name) {
  const [isSigned, bits] = [name.startsWith("I"), Number(name.replace(/\D+/, ""))];
  const power = isSigned ? bits - 1 : bits;
  const [least, greatest] = bits > 32 ? [`-2^${power}`, `2^${power} - 1`] : [-(2 ** power), 2 ** power - 1];
  return `| \`${name}\` | ${isSigned ? least : 0} to ${greatest} | \`${bits > 32 ? "bigint" : "number"}\` | ${name.includes("Int") ? "Wraps" : "Throws"} |`;
}

/**
 * The guide's first sample of a custom width, which the tests run, and a table of the names.
 * @param {ProjectReflection} project
 */
export function introduceWidths({ children = [] }) {
  const classes = children.filter((child) => isNamedWidth(child.name) && child.kindOf(ReflectionKind.Variable));
  return [
    /^```ts\n.*?^```/ms.exec(readGuide("int").split(`## ${WIDTHS.heading}`)[1] ?? "")?.[0],
    "Each name below is both a class and a type. `unsigned(bits)` and `signed(bits)` return the class of any other width.",
    [
      "| Class | Range | Type of `value` | On overflow |",
      "| - | - | - | - |",
      ...classes.map(({ name }) => rowOf(name)),
    ].join("\n"),
    `They all have the members on this page. The type \`U8\` is short for \`${WIDTHS.owner}<"U8">\`.`,
  ].join("\n\n");
}
