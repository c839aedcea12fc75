import { produce } from "immer";
import { Dict } from "mojo-std";

interface State {
  stock: Dict<string, number>;
}

const before: State = { stock: new Dict([["apples", 1]]) };
const after = produce(before, (draft: State) => {
  draft.stock = draft.stock.copy().set("apples", 2);
});
console.log(`old state ${before.stock.get("apples")}, new state ${after.stock.get("apples")}`);
