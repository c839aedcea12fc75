import { tableFromArrays, tableFromIPC, tableToIPC } from "apache-arrow";
import { Int } from "mojo-std";

const ids = [new Int(5), Int.MAX];
const table = tableFromArrays({ id: BigInt64Array.from(ids, (id) => id.value) });
const column = tableFromIPC(tableToIPC(table)).getChild("id");
console.log(`${column?.type} ${column}`);
