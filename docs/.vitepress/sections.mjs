// The guides, cut at their headings.
import { readFileSync } from "node:fs";

/**
 * @typedef {object} Section
 * @property {string} guide - The name of its page.
 * @property {string} title
 * @property {string} anchor
 * @property {string[]} path - The page's title, the headings that it stands under, and its own.
 * @property {string} prose
 * @property {string} samples
 */

const SAMPLE = /^```.*?^```/gms;

/** @type {(name: string) => string} */
export const readGuide = (name) => readFileSync(new URL(`../${name}.md`, import.meta.url), "utf8");

/**
 * The anchors that Git hosts give to headings, so that one link works in both places.
 * @param {string} heading
 */
export function slugify(heading) {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/**
 * The first is the text under the page's title.
 * @param {string} guide
 * @returns {Section[]}
 */
export function sectionsOf(guide) {
  // A comment in a sample of Python is no heading.
  const text = readGuide(guide).replace(SAMPLE, (sample) => sample.replace(/^#/gm, " #"));
  /** @type {string[]} */
  let path = [];
  return [...text.matchAll(/^(#+) ([^\n]*)(.*?)(?=^#+ |(?!.))/gms)].map(([, marks, heading, body]) => {
    const title = heading.replaceAll("`", "");
    path = [...path.slice(0, marks.length - 1), title];
    const [prose, samples] = [body.replace(SAMPLE, ""), body.match(SAMPLE)?.join("\n") ?? ""];
    return { guide, title, anchor: slugify(title), path, prose, samples };
  });
}
