# The start of the program that answers calls. oracles.ts adds a function for each member, and respells it all for 0.25.7.
# A call is read from a file of integers: the number of its function, and its arguments. A list or a text begins with
# its length, and a float is the bits of a float64.
from std.bit import bit_reverse, bit_width, byte_swap, count_leading_zeros, count_trailing_zeros
from std.bit import pop_count, rotate_bits_left, rotate_bits_right
from std.collections import Counter, Set
from std.collections.counter import CountTuple
from std.hash._fnv1a import Fnv1a
from std.math import align_down, align_up, ceil, ceildiv, clamp, floor, gcd, lcm, sqrt, trunc
from std.memory import bitcast
from std.sys import argv


struct Input:
    var bytes: List[UInt8]
    var at: Int

    def __init__(out self, path: String) raises:
        with open(path, "r") as file:
            self.bytes = file.read_bytes()
        self.at = 0

    @no_inline
    def integer[T: DType](mut self) -> Scalar[T]:
        var is_negative = self.bytes[self.at] == UInt8(ord("-"))
        self.at += Int(is_negative)
        var value = Scalar[T](0)
        while self.bytes[self.at] >= UInt8(ord("0")):
            value = value * 10 + (self.bytes[self.at] - UInt8(ord("0"))).cast[T]()
            self.at += 1
        self.at += 1
        return 0 - value if is_negative else value

    def int(mut self) -> Int:
        return Int(self.integer[DType.int64]())

    def float[T: DType](mut self) -> Scalar[T]:
        return bitcast[DType.float64](self.integer[DType.uint64]()).cast[T]()

    @no_inline
    def vector[T: DType](mut self) -> SIMD[T, 4]:
        var lanes = SIMD[T, 4]()
        for i in range(self.int()):
            lanes[i] = self.float[T]() if T.is_floating_point() else self.integer[DType.int128]().cast[T]()
        return lanes

    @no_inline
    def list(mut self) -> List[Int]:
        return [self.int() for _ in range(self.int())]

    @no_inline
    def text(mut self) raises -> String:
        var text = String()
        for code in self.list():
            text += chr(code)
        return text

    @no_inline
    def dict(mut self) -> Dict[Int, Int]:
        var result = Dict[Int, Int]()
        for _ in range(self.int()):
            var step = self.list()
            if len(step) == 2:
                result[step[0]] = step[1]
            else:
                _ = result.pop(step[0], 0)
        return result^

    @no_inline
    def counter(mut self) raises -> Counter[Int]:
        var result = Counter[Int]()
        for _ in range(self.int()):
            var step = self.list()
            if len(step) == 2:
                result[step[0]] = step[1]
            else:
                _ = result.pop(step[0], 0)
        return result^

    @no_inline
    def set(mut self) -> Set[Int]:
        var result = Set[Int]()
        for _ in range(self.int()):
            var step = self.list()
            if len(step) == 2:
                result.add(step[0])
            else:
                result.discard(step[0])
        return result^


# The compiler cannot fold what depends on this.
def at_run_time(x: Float64) -> Float64:
    return x * Float64(len(argv()) - 1)


@no_inline
def quoted(text: String) -> String:
    return '"' + text + '"'


@no_inline
def joined(items: List[String]) -> String:
    return "[" + ", ".join(items) + "]"


@no_inline
def listed(first: String, second: String) -> String:
    return joined([first, second])


def show(text: String) -> String:
    return text


@no_inline
def show(x: Bool) -> String:
    return "true" if x else "false"


@no_inline
def show(x: Int) -> String:
    return String(x)


@no_inline
def show(x: UInt) -> String:
    return String(x)


# A float is shown as "#" and its bits, so that no answer depends on how Mojo prints one.
@no_inline
def show_lane[T: DType](x: Scalar[T]) -> String:
    comptime if T.is_floating_point():
        return "#" + String(bitcast[DType.uint64](x.cast[DType.float64]()))
    else:
        return show(Bool(x)) if T == DType.bool else String(x)


@no_inline
def show(x: SIMD) -> String:
    var lanes = List[String]()
    for i in range(len(x)):
        lanes.append(show_lane(x[i]))
    return lanes[0] if len(lanes) == 1 else joined(lanes)


@no_inline
def show(x: Optional[Int]) -> String:
    return show(x.value()) if x else "null"


@no_inline
def show(x: List[Int]) -> String:
    return joined([show(item) for item in x])


@no_inline
def show(x: Dict[Int, Int]) -> String:
    return joined([listed(show(item.key), show(item.value)) for item in x.items()])


@no_inline
def show(x: Counter[Int]) -> String:
    return joined([listed(show(item.key), show(item.value)) for item in x.items()])


@no_inline
def show(x: CountTuple[Int]) -> String:
    return listed(show(x[0][Int]), show(x[1][Int]))


@no_inline
def show(x: List[CountTuple[Int]]) -> String:
    return joined([show(item) for item in x])


@no_inline
def show(x: Set[Int]) -> String:
    return joined([show(item) for item in x])


def main() raises:
    var input = Input(String(argv()[1]))
    while input.at < len(input.bytes):
        try:
            print(answer(input.int(), input), flush=True)
        except:
            print("Error", flush=True)
