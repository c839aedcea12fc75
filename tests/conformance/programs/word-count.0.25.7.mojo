# Counts words, and groups them by length. The top counts differ, since Mojo leaves the order of ties open.
from collections import Counter


def main():
    var text = String("a rose is a rose is a rose and a thorn is no rose but a thorn")
    var counts = Counter[String]()
    var by_length = Dict[Int, List[String]]()
    for piece in text.split(" "):
        var word = String(piece)
        if word not in counts:
            by_length.setdefault(word.byte_length(), List[String]()).append(word)
        counts[word] += 1
    print(counts.total(), "words,", len(counts), "different")
    for entry in counts.most_common(4):
        print(entry[0][String], entry[1][Int])
    while len(by_length) > 0:
        var entry = by_length.popitem()
        print(entry.key, " ".join(entry.value))
