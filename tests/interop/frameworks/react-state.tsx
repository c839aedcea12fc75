import { Dict } from "mojo-std";
import React from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

// Just enough of a page for a component that renders nothing.
const page = { nodeType: 1, tagName: "DIV", ownerDocument: null, addEventListener() {} };
Object.assign(globalThis, { window: { HTMLIFrameElement: class {} } });

const seen = [];
let restock;
function Shop() {
  const [stock, setStock] = React.useState(() => new Dict([["apples", 1]]));
  seen.push(stock.get("apples"));
  restock = () => setStock(stock.copy().set("apples", 2));
  return null;
}

flushSync(() => createRoot(page).render(<Shop />));
flushSync(restock);
console.log(`saw ${seen}`);
