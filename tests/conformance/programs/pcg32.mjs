// PCG32, a random generator whose arithmetic wraps at 64 and at 32 bits.
import { Int8, Int32, UInt32, UInt64 } from "mojo-std";

class Pcg32 {
  constructor(seed, stream) {
    this.increment = stream.shl(1).or(1);
    this.state = this.increment.add(seed);
    this.next();
  }

  next() {
    const old = this.state;
    this.state = old.mul(6364136223846793005n).add(this.increment);
    const mixed = new UInt32(old.shr(18).xor(old).shr(27));
    const rotation = new UInt32(old.shr(59));
    return mixed.shr(rotation).or(mixed.shl(rotation.neg().and(31)));
  }
}

const random = new Pcg32(new UInt64(42), new UInt64(54));
for (let i = 0; i < 6; i++) console.log(`${random.next()}`);
let total = new UInt32(0);
for (let i = 0; i < 1000; i++) total = total.add(random.next());
console.log(`${total} ${new Int8(total)} ${new Int32(total).mul(3)}`);
