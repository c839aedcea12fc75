// Counts words, and groups them by length. The top counts differ, since Mojo leaves the order of ties open.
import { Counter, Dict, len } from "mojo-std";

const text = "a rose is a rose is a rose and a thorn is no rose but a thorn";
const counts = new Counter();
const byLength = new Dict();
for (const word of text.split(" ")) {
  if (!counts.has(word)) byLength.setdefault(word.length, []).push(word);
  counts.add(word);
}
console.log(`${counts.total()} words, ${len(counts)} different`);
for (const [word, count] of counts.most_common(4)) console.log(`${word} ${count}`);
while (len(byLength) > 0) {
  const entry = byLength.popitem();
  console.log(`${entry.key} ${entry.value.join(" ")}`);
}
