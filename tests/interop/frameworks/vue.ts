import { Dict, DType, PackedArray } from "mojo-std";
import { ref, triggerRef, watchSyncEffect } from "vue";

const stock = ref(new Dict([["apples", 1]]));
const levels = ref(PackedArray.from(DType.float16, [1]));
const seen: unknown[] = [];
watchSyncEffect(() => seen.push(`${stock.value.get("apples")} and ${levels.value.get(0)}`));
stock.value.set("apples", 2);
levels.value.set(0, 0.5);
triggerRef(levels);
console.log(`saw ${seen.join(", ")}`);
