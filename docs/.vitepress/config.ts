import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitepress";
import { SECTIONS } from "./guides.js";
import { extendMarkdown } from "./markdown.js";
import { search } from "./search.js";
import { slugify } from "./sections.mjs";
import { guideSidebar, referenceSidebar } from "./sidebars.js";

/** The guides have no front matter, since a Git host would show it. */
const LAYOUTS: Record<string, object> = {
  "index.md": { layout: "home", title: "Exact integers, keys by value and small floats" },
  "playground.md": { sidebar: false, aside: false, prev: false, next: false, pageClass: "tool" },
  "float-explorer.md": { sidebar: false, aside: false, prev: false, next: false, pageClass: "tool" },
};

export default defineConfig({
  title: "mojo-std",
  description: JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).description,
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
  vite: { esbuild: { keepNames: true }, build: { chunkSizeWarningLimit: 1200 } },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav: [
      { text: "Guide", link: "/getting-started", activeMatch: `^/(${Object.values(SECTIONS).flat().join("|")})` },
      { text: "Reference", link: "/api/", activeMatch: "^/api/" },
      { text: "Playground", link: "/playground" },
      { text: "Float explorer", link: "/float-explorer" },
    ],
    sidebar: { "/api/": referenceSidebar(), "/": guideSidebar() },
    search,
    footer: { message: "MIT licence. Independent of Modular, the makers of Mojo." },
  },
});
