import { decode, encode } from "@msgpack/msgpack";
import { deserialize, Dict, Int, serialize } from "mojo-std";

const stock = new Dict([["apples", Int.MAX]]);
const received = deserialize(decode(encode(serialize(stock))));
console.log(received instanceof Dict ? `a Dict of ${received.get("apples").value}` : received);
