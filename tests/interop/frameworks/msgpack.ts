import { decode, encode } from "@msgpack/msgpack";
import { Int } from "mojo-std";

const id = Int.MAX;
const bytes = encode({ id: id.value }, { useBigInt64: true });
console.log(decode(bytes, { useBigInt64: true }));
