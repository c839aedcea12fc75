import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { type Component, defineComponent, h, onMounted, onUnmounted, ref } from "vue";
import "./style.css";
import "../../explorer/style.css";
import "../../playground/style.css";

interface Tool {
  /** Fills `root`. The signal fires when the reader leaves the page. */
  mount(root: HTMLElement, left: AbortSignal): void;
}

/** A tool is plain DOM code, loaded only by the page that shows it. */
function toolComponent(id: string, load: () => Promise<Tool>): Component {
  return defineComponent(() => {
    const root = ref<HTMLElement>();
    const leaving = new AbortController();
    onMounted(async () => {
      const { mount } = await load();
      if (root.value) mount(root.value, leaving.signal);
    });
    onUnmounted(() => leaving.abort());
    return () => h("div", { id, ref: root });
  });
}

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component(
      "FloatExplorer",
      toolComponent("explorer", () => import("../../explorer/main.js")),
    );
    app.component(
      "CodePlayground",
      toolComponent("sandbox", () => import("../../playground/main.js")),
    );
  },
} satisfies Theme;
