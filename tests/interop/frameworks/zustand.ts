import { deserialize, Dict, serialize } from "mojo-std";
import { createJSONStorage, persist } from "zustand/middleware";
import { createStore } from "zustand/vanilla";

interface Shop {
  stock: Dict<string, number>;
  restock(): void;
}

const texts = new Map<string, string>();
const storage = {
  getItem: (name: string) => texts.get(name) ?? null,
  setItem: (name: string, text: string) => void texts.set(name, text),
  removeItem: (name: string) => void texts.delete(name),
};

const openShop = () =>
  createStore<Shop>()(
    persist(
      (set) => ({
        stock: new Dict([["apples", 1]]),
        restock: () => set(({ stock }) => ({ stock: stock.copy().set("apples", 2) })),
      }),
      {
        name: "shop",
        storage: createJSONStorage(() => storage),
        partialize: ({ stock }) => serialize({ stock }),
        merge: (saved, state) => (saved ? { ...state, ...deserialize<object>(saved) } : state),
      },
    ),
  );

const first = openShop();
first.getState().restock();
const { stock, restock } = openShop().getState();
console.log(`${stock.constructor.name} ${stock}, a ${typeof restock}, hydrated ${first.persist.hasHydrated()}`);
