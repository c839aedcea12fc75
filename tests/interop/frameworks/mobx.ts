import { autorun, observable, runInAction } from "mobx";
import { Dict } from "mojo-std";

const store = observable({ stock: new Dict([["apples", 1]]) });
const seen: unknown[] = [];
autorun(() => seen.push(store.stock.get("apples")));
runInAction(() => {
  store.stock = store.stock.copy().set("apples", 2);
});
console.log(`saw ${seen}`);
