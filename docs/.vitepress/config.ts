import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type DefaultTheme, defineConfig } from "vitepress";
import { extendMarkdown, slugify } from "./markdown.js";

const GUIDES: Record<string, string[]> = {
  Start: ["getting-started", "recipes", "from-mojo-and-python"],
  Integers: ["int", "custom-widths"],
  Collections: ["dict", "hash-set", "counter", "keys"],
  "Small floats": ["dtype", "packed-array", "quantising", "safetensors"],
  "In a program": ["saving", "interop", "limits"],
  Project: ["performance", "conformance", "architecture"],
};

/** The guides have no front matter, since a Git host would show it. */
const LAYOUTS: Record<string, object> = {
  "index.md": { layout: "home", title: "Exact integers, keys by value and small floats" },
  "playground.md": { sidebar: false, aside: false, prev: false, next: false, pageClass: "tool" },
  "float-explorer.md": { sidebar: false, aside: false, prev: false, next: false, pageClass: "tool" },
};

const read = (file: string): string => readFileSync(new URL(`../${file}`, import.meta.url), "utf8");

function guideItem(name: string): DefaultTheme.SidebarItem {
  return { text: /^# (.*)/m.exec(read(`${name}.md`))?.[1].replaceAll("`", ""), link: `/${name}` };
}

/** A width such as `U24` is a value and a type. The value comes first, and its page links to the other. */
function referenceItems(): DefaultTheme.SidebarItem[] {
  const groups: DefaultTheme.SidebarItem[] = JSON.parse(read("api/typedoc-sidebar.json"));
  return groups.map(({ items = [], ...group }) => ({
    ...group,
    items: items.filter((item) => item === items.find(({ text }) => text === item.text)),
  }));
}

export default defineConfig({
  title: "mojo-std",
  description: JSON.parse(read("../package.json")).description,
  outDir: "../site",
  cacheDir: "../build/vitepress",
  metaChunk: true,
  markdown: { anchor: { slugify }, attrs: { disable: true }, config: extendMarkdown },
  transformHead: ({ siteData }) => [["link", { rel: "icon", href: `${siteData.base}logo.svg` }]],
  transformPageData(page) {
    const layout = page.relativePath.startsWith("api/") ? { pageClass: "reference" } : LAYOUTS[page.relativePath];
    Object.assign(page.frontmatter, layout);
    page.title = page.frontmatter.title ?? page.title;
  },
  buildEnd: ({ srcDir, outDir }) => cpSync(join(srcDir, "examples"), join(outDir, "examples"), { recursive: true }),
  // The playground prints the names of classes. Its editor is large, and no other page loads it.
  vite: { esbuild: { keepNames: true }, build: { chunkSizeWarningLimit: 1000 } },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav: [
      { text: "Guide", link: "/getting-started", activeMatch: `^/(${Object.values(GUIDES).flat().join("|")})` },
      { text: "Reference", link: "/api/", activeMatch: "^/api/" },
      { text: "Playground", link: "/playground" },
      { text: "Float explorer", link: "/float-explorer" },
    ],
    sidebar: {
      "/api/": [{ text: "All exports", link: "/api/" }, ...referenceItems()],
      "/": Object.entries(GUIDES).map(([text, names]) => ({ text, items: names.map(guideItem) })),
    },
    search: {
      provider: "local",
      options: {
        detailedView: true,
        // Inherited members repeat on many pages, and would crowd out the guides.
        miniSearch: { searchOptions: { boostDocument: (id: string) => (id.includes("/api/") ? 0.25 : 1) } },
      },
    },
    footer: { message: "MIT licence. Independent of Modular, the makers of Mojo." },
  },
});
