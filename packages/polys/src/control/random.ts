import { InputError } from "../errors.js";

/** A seeded source of random numbers: a Weyl sequence through a 32-bit avalanche mixer. */
export class Random {
  private state: number;

  constructor(seed = 1) {
    if (typeof seed !== "number" && seed !== null) throw new InputError("a seed is a number");
    this.state = Math.imul(seed | 0, 0x2c1b3c6d) ^ Math.floor(seed / 2 ** 32);
  }

  uint32(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let z = this.state;
    z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return (z ^ (z >>> 16)) >>> 0;
  }

  /** Uniform in [0, bound), for 1 <= bound <= 2^32. */
  below(bound: number): number {
    if (typeof bound !== "number" || !(bound >= 1 && bound <= 2 ** 32))
      throw new InputError("the bound is a number from 1 to 2^32");
    const accepted = 2 ** 32 - (2 ** 32 % bound);
    for (;;) {
      const value = this.uint32();
      if (value < accepted) return value % bound;
    }
  }

  /** Uniform in [0, bound), for bound >= 1. */
  bigintBelow(bound: bigint): bigint {
    if (typeof bound !== "bigint" || bound < 1n)
      throw new InputError("the bound is a positive bigint");
    const bits = bound.toString(2).length;
    for (;;) {
      let value = 0n;
      for (let have = 0; have < bits; have += 32) value = (value << 32n) | BigInt(this.uint32());
      value = BigInt.asUintN(bits, value);
      if (value < bound) return value;
    }
  }
}
