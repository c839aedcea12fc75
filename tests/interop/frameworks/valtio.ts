import { Dict } from "mojo-std";
import { proxy, ref, snapshot, subscribe } from "valtio/vanilla";

const state = proxy({ stock: ref(new Dict([["apples", 1]])) });
const first = snapshot(state);
const seen = [first.stock.get("apples")];
subscribe(state, () => seen.push(snapshot(state).stock.get("apples")), true);
state.stock = ref(state.stock.copy().set("apples", 2));
console.log(`saw ${seen}, old snapshot ${first.stock.get("apples")}`);
