import { configureStore, createSlice, current } from "@reduxjs/toolkit";
import { Dict } from "mojo-std";

interface State {
  stock: Dict<string, number>;
  orders: Dict<number, { item: string }>;
  form: { item: string };
}

const initialState: State = { stock: new Dict([["apples", 1]]), orders: new Dict(), form: { item: "fig" } };
const slice = createSlice({
  name: "shop",
  initialState,
  reducers: {
    order(draft) {
      const state = draft as unknown as State;
      state.stock = state.stock.copy().set("apples", 2);
      state.orders = state.orders.copy().set(1, current(state.form));
    },
  },
});

let warnings = 0;
console.error = () => warnings++;
const store = configureStore({
  reducer: slice.reducer,
  middleware: (getDefault) => getDefault({ serializableCheck: { ignoredPaths: ["stock", "orders"] } }),
});

const before = store.getState();
store.dispatch(slice.actions.order());
const after = store.getState();
console.log(`old state ${before.stock.get("apples")}, new state ${after.stock.get("apples")}`);
console.log(`${warnings} warnings`);
console.log(`ordered ${after.orders.get(1)?.item}`);
