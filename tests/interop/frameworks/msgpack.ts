import { decode, encode } from "@msgpack/msgpack";
import { deserialize, Dict, repr, serialize, U128 } from "mojo-std";

const id = new U128(2n ** 64n + 5n);
const stock = new Dict([["apples", 1]]);
const bytes = encode(serialize({ id, stock }));
const data = decode(bytes, { useBigInt64: true }) as object;
console.log(repr("stock" in data ? data : deserialize(data)));
