# PCG32, a random generator whose arithmetic wraps at 64 and at 32 bits.
struct Pcg32:
    var state: UInt64
    var increment: UInt64

    def __init__(out self, seed: UInt64, stream: UInt64):
        self.increment = (stream << 1) | 1
        self.state = self.increment + seed
        _ = self.next()

    def next(mut self) -> UInt32:
        var old = self.state
        self.state = old * 6364136223846793005 + self.increment
        var mixed = (((old >> 18) ^ old) >> 27).cast[DType.uint32]()
        var rotation = (old >> 59).cast[DType.uint32]()
        return (mixed >> rotation) | (mixed << (-rotation & 31))


def main():
    var random = Pcg32(42, 54)
    for _ in range(6):
        print(random.next())
    var total = UInt32(0)
    for _ in range(1000):
        total += random.next()
    print(total, total.cast[DType.int8](), total.cast[DType.int32]() * 3)
