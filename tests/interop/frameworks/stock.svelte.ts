import { Dict } from "mojo-std";
import { flushSync } from "svelte";

let stock = $state(new Dict([["apples", 1]]));
const seen: unknown[] = [];
$effect.root(() => {
  $effect(() => void seen.push(stock.get("apples")));
});
flushSync();
flushSync(() => {
  stock = stock.copy().set("apples", 2);
});
console.log(`saw ${seen}`);
