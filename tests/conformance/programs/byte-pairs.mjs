// Byte-pair merging: the commonest pair of neighbouring tokens becomes a new token, again and again.
import { Dict, Int, len, str } from "mojo-std";

class Pair {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  __eq__(other) {
    return this.left.eq(other.left) && this.right.eq(other.right);
  }

  __hash__(hasher) {
    this.left.__hash__(hasher);
    this.right.__hash__(hasher);
  }

  write_to(writer) {
    writer.write(`(${this.left}, ${this.right})`);
  }
}

function commonest(tokens) {
  const counts = new Dict();
  for (let i = 0; i < len(tokens) - 1; i++) {
    const pair = new Pair(tokens[i], tokens[i + 1]);
    counts.set(pair, counts.get(pair, 0) + 1);
  }
  let best = new Pair(new Int(0), new Int(0));
  let bestCount = 0;
  for (const entry of counts.items()) {
    if (entry.value > bestCount) {
      best = entry.key;
      bestCount = entry.value;
    }
  }
  return best;
}

function merge(tokens, pair, token) {
  const merged = [];
  let i = 0;
  while (i < len(tokens)) {
    if (i + 1 < len(tokens) && new Pair(tokens[i], tokens[i + 1]).__eq__(pair)) {
      merged.push(token);
      i += 2;
    } else {
      merged.push(tokens[i]);
      i += 1;
    }
  }
  return merged;
}

const text = "the thin thief thinks that the thick thicket is thinner than the other thicket";
let tokens = Array.from(new TextEncoder().encode(text), (byte) => new Int(byte));
const merges = new Dict();
let nextToken = new Int(256);
for (let i = 0; i < 10; i++) {
  const pair = commonest(tokens);
  merges.set(pair, nextToken);
  tokens = merge(tokens, pair, nextToken);
  nextToken = nextToken.add(1);
}
for (const entry of merges.items()) console.log(str(entry.key), "->", str(entry.value));
for (const token of tokens) console.log(str(token));
