import { expect, test } from "vitest";
import { withControl } from "../control/checkpoint.js";
import { Random } from "../control/random.js";
import { InputError, InterruptedError } from "../errors.js";
import { factorDegreesModP, smallIrreducible } from "../modular/polynomials-mod-p.js";
import { ringPower } from "../rings/power.js";
import { polyEvaluate } from "../univariate/polynomial-ring.js";
import { PadicRoots } from "./padic-roots.js";
import { UnramifiedRing } from "./unramified-ring.js";

const PRIMES = [2, 3, 7, 101, 1031, 32771, 67108859];

test.each(PRIMES)("the lifted roots at %i multiply back to the polynomial", (p) => {
  const rng = new Random(p);
  for (let round = 0; round < 14; ) {
    const height = round % 3 ? 50n : 10n ** 40n;
    const length = 1 + rng.below(round === 0 ? 4 : 9);
    const f = [...Array.from({ length }, () => rng.bigintBelow(2n * height) - height), 1n];
    if (factorDegreesModP(f, p) === null) continue;
    const padic = new PadicRoots(f, p);
    const beyondKernel = round++ === 0 ? [Math.ceil(17000 / Math.log2(p))] : [];
    for (const precision of [1, 2, 5 + rng.below(40), 4, ...beyondKernel]) {
      const { ring, roots } = padic.at(precision);
      const linear = roots.map((root) => [ring.neg(root), ring.one]);
      expect(linear.reduce((a, b) => ring.mulPolynomials(a, b))).toEqual(
        f.map((c) => ring.fromInteger(c)),
      );
    }
    const { ring, roots } = padic.at(1);
    expect(roots.map((root) => root.map(Number))).toEqual(padic.residues);
    expect(roots.map((root) => ringPower(ring, root, p))).toEqual(
      padic.frobenius.map((i) => roots[i]),
    );
    const reversed = new PadicRoots(f, p, { ...padic, residues: padic.residues.toReversed() });
    expect(reversed.at(9).roots).toEqual(padic.at(9).roots.toReversed());
  }
});

test.each(PRIMES)("a program at %i has the value that plain arithmetic gives", (p) => {
  const rng = new Random(p);
  for (let round = 0; round < 25; round++) {
    const d = round === 0 ? 2 : round === 8 ? 13 : 1 + rng.below(7);
    const dense = [...Array.from({ length: d }, () => rng.below(p)), 1];
    const bits = round === 0 ? 17000 : 1 + rng.below(round % 4 ? 200 : 2000);
    const ring = new UnramifiedRing(
      p,
      round % 5 === 4 ? dense : smallIrreducible(p, d),
      Math.ceil(bits / Math.log2(p)),
    );
    const inputs = [0, 1, 2].map(() => ring.zero.map(() => rng.bigintBelow(ring.modulus)));
    // Half the modulus has the largest balanced digits.
    inputs.push(ring.zero.map(() => ring.modulus / 2n));
    const program = [
      ["x", 1],
      ["x", 3],
      ["int", "-7"],
      ["x", 2],
      ["int", "1".repeat(70)],
      ["*", 0, 0],
    ];
    while (program.length < 25) {
      program.push(["+-**"[rng.below(4)], program.length - 1, rng.below(program.length)]);
    }
    const perms = [
      [0, 1, 2],
      [3, 3, 3],
      [2, 3, 0],
    ];
    const expected = perms.map((perm) => {
      const values = [];
      for (const [operation, a, b] of program) {
        if (operation === "x") values.push(inputs[perm[a - 1]]);
        else if (operation === "int") values.push(ring.fromInteger(BigInt(a)));
        else
          values.push(
            ring[{ "+": "add", "-": "sub", "*": "mul" }[operation]](values[a], values[b]),
          );
      }
      return values.at(-1);
    });
    expect(ring.run(program, inputs, perms)).toEqual(expected);
  }
});

test("units invert, and long products agree with evaluation", () => {
  const { ring, roots } = new PadicRoots([-1n, -1n, 0n, 0n, 0n, 1n], 7).at(30);
  for (const root of roots) expect(ring.mul(root, ring.inv(root))).toEqual(ring.one);
  expect(() => ring.inv(ring.fromInteger(14n))).toThrow(InputError);
  const f = [...roots, ...roots];
  const value = polyEvaluate(ring, f, roots[0]);
  expect(polyEvaluate(ring, ring.mulPolynomials(f, f), roots[0])).toEqual(ring.mul(value, value));
});

test.each([
  [
    {
      modulus: [3, 0, 1],
      residues: [
        [0, 1],
        [0, 6],
      ],
    },
    /irreducible/,
  ],
  [
    {
      modulus: [1, 0, 1],
      residues: [
        [0, 1],
        [0, 1],
      ],
    },
    /distinct/,
  ],
  [
    {
      modulus: [1, 0, 1],
      residues: [
        [0, 1],
        [0, 2],
      ],
    },
    /not a root/,
  ],
  [
    {
      modulus: [1, 0, 1],
      residues: [
        [0, 1],
        [0, 8],
      ],
    },
    /coordinates/,
  ],
])("false residues are refused: %j", (given, message) => {
  expect(() => new PadicRoots([1n, 0n, 1n], 7, given)).toThrow(message);
});

test("the kernel can be interrupted, and works afterwards", () => {
  const f = Array.from({ length: 600 }, (_, i) => BigInt(i * i * i + (i % 7) + 1));
  let looks = 0;
  const signal = {
    get aborted() {
      return looks++ > 0;
    },
  };
  expect(() => withControl({ signal }, () => factorDegreesModP(f, 10007))).toThrow(
    InterruptedError,
  );
  expect(factorDegreesModP([-2n, 0n, 0n, 1n], 5)).toEqual([1, 2]);
});
