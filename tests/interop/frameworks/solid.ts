import { Dict } from "mojo-std";
import { createEffect, createRoot, createSignal } from "solid-js";

const [stock, setStock] = createSignal(new Dict([["apples", 1]]));
const seen: unknown[] = [];
createRoot(() => createEffect(() => seen.push(stock().get("apples"))));
setStock(stock().copy().set("apples", 2));
console.log(`saw ${seen}`);
