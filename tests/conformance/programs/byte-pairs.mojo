# Byte-pair merging: the commonest pair of neighbouring tokens becomes a new token, again and again.
from std.hash import Hasher


@fieldwise_init
struct Pair(ImplicitlyCopyable, KeyElement, Writable):
    var left: Int
    var right: Int

    def __eq__(self, other: Self) -> Bool:
        return self.left == other.left and self.right == other.right

    def __hash__[H: Hasher](self, mut hasher: H):
        self.left.__hash__(hasher)
        self.right.__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]):
        writer.write("(", self.left, ", ", self.right, ")")


def commonest(tokens: List[Int]) -> Pair:
    var counts = Dict[Pair, Int]()
    for i in range(len(tokens) - 1):
        var pair = Pair(tokens[i], tokens[i + 1])
        counts[pair] = counts.get(pair, 0) + 1
    var best = Pair(0, 0)
    var best_count = 0
    for entry in counts.items():
        if entry.value > best_count:
            best = entry.key
            best_count = entry.value
    return best


def merge(tokens: List[Int], pair: Pair, token: Int) -> List[Int]:
    var merged = List[Int]()
    var i = 0
    while i < len(tokens):
        if i + 1 < len(tokens) and Pair(tokens[i], tokens[i + 1]) == pair:
            merged.append(token)
            i += 2
        else:
            merged.append(tokens[i])
            i += 1
    return merged^


def main():
    var text = String("the thin thief thinks that the thick thicket is thinner than the other thicket")
    var tokens = List[Int]()
    for byte in text.as_bytes():
        tokens.append(Int(byte))
    var merges = Dict[Pair, Int]()
    var next_token = 256
    for _ in range(10):
        var pair = commonest(tokens)
        merges[pair] = next_token
        tokens = merge(tokens, pair, next_token)
        next_token += 1
    for entry in merges.items():
        print(entry.key, "->", entry.value)
    for token in tokens:
        print(token)
