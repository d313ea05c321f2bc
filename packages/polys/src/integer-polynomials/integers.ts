import type { Ring } from "../rings/ring.js";
import { zMul } from "./multiply.js";

export const integers: Ring<bigint> = /* @__PURE__ */ Object.freeze<Ring<bigint>>({
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  neg: (a) => -a,
  isZero: (a) => a === 0n,
  equals: (a, b) => a === b,
  fromInteger: (n) => n,
  mulPolynomials: (f, g) => zMul(f, g),
});
