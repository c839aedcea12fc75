import { existsSync, readFileSync } from "node:fs";
import type { DefaultTheme } from "vitepress";
import { SECTIONS } from "./guides.js";
import { isNamedWidth, MAIN_CLASSES, WIDTHS } from "./reference-order.mjs";
import { sectionsOf } from "./sections.mjs";

type Item = DefaultTheme.SidebarItem;

const inDocs = (file: string): URL => new URL(`../${file}`, import.meta.url);

/** The site builds while a listed guide is still unwritten. tests/docs/sidebar.test.ts reports it. */
export function guideSidebar(): Item[] {
  return Object.entries(SECTIONS).map(([text, names]) => ({
    text,
    items: names
      .filter((name) => existsSync(inDocs(`${name}.md`)))
      .map((name) => ({ text: sectionsOf(name)[0].title, link: `/${name}` })),
  }));
}

/** The main classes, then the functions and other classes by topic, and last the types that are only annotations. */
export function referenceSidebar(): Item[] {
  const groups: Item[] = JSON.parse(readFileSync(inDocs("api/typedoc-sidebar.json"), "utf8"));
  const all = groups.flatMap(({ items = [] }) => items);
  const classes = MAIN_CLASSES.flatMap((name) => all.filter(({ text }) => text === name));
  const isType = ({ link = "" }: Item): boolean => /\/(interfaces|type-aliases)\//.test(link);
  const groupsOf = (isWanted: (item: Item) => boolean): Item[] =>
    groups
      .map(({ text, items = [] }) => ({
        text,
        collapsed: true,
        items: items.filter((item) => isWanted(item) && !classes.includes(item) && !isNamedWidth(item.text)),
      }))
      .filter(({ items }) => items.length > 0);
  return [
    {
      text: "Classes",
      items: classes.map((item) => (item.text === WIDTHS.owner ? { ...item, text: WIDTHS.title } : item)),
    },
    ...groupsOf((item) => !isType(item)),
    { text: "Helper types", collapsed: true, items: groupsOf(isType) },
    { text: "All exports", link: "/api/" },
  ];
}
