import { identity, PermGroup } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import { isResidue, primeField } from "../arithmetic/finite-fields.js";
import { inverseMod, isPrime, mod, squareRoot } from "../arithmetic/integers.js";
import { remembering } from "../arithmetic/newton.js";
import { productOfAll } from "../arithmetic/polynomials.js";
import { type Coordinates, integers } from "../arithmetic/rings.js";
import { asInteger, demand } from "../claims.js";
import { modelOf } from "../stem.js";
import type { Method } from "./method.js";

/** Points are counted one by one. */
const MOST_PRIME = 100_000;

/**
 * The model is the division polynomial of y^2 = x^3 + a x + b at a prime l, so the group lies in GL2
 * modulo -1. By Serre's Proposition 19, three kinds of Frobenius element show that it holds SL2, and
 * over Q every determinant occurs. The points are the vectors (i, j) up to sign, by increasing l i + j.
 */
export const checkDivision: Method = (equation, proof) => {
  const [scale, shift, a, b] = ["scale", "shift", "a", "b"].map((key) => proof.bigint(key));
  const f = modelOf(equation, scale, shift);
  const level = squareRoot(BigInt(2 * equation.degree + 1));
  const l = Number(level);
  demand(
    l >= 5 && isPrime(l) && l * l === 2 * equation.degree + 1,
    "the degree fits no prime level",
  );
  const psi = divisionPolynomials(a, b)(l);
  demand(
    f.every((c, i) => c * level === psi[i]),
    "this is not the division polynomial of the curve",
  );

  const symbol = (c: bigint, p: bigint): bigint =>
    c % p === 0n ? 0n : isResidue(primeField(p), mod(c, p)) ? 1n : -1n;
  const kinds = proof.list("primes").flatMap((value) => {
    const prime = asInteger(value, "a prime", 5, MOST_PRIME);
    const p = BigInt(prime);
    demand(
      isPrime(prime) && p !== level && (4n * a ** 3n + 27n * b * b) % p !== 0n,
      `${p} is not a good prime of the curve`,
    );
    const [A, B] = [a % p, b % p];
    let trace = 0n;
    for (let x = 0n; x < p; x++) trace -= symbol(x ** 3n + A * x + B, p);
    const u = mod(trace * trace * inverseMod(p, level), level);
    const isLarge = ![0n, 1n, 2n, 4n].includes(u) && (u * u - 3n * u + 1n) % level !== 0n;
    return [u === 0n ? 0n : symbol(trace * trace - 4n * p, level), isLarge ? 2n : 0n];
  });
  demand(
    [1n, -1n, 2n].every((kind) => kinds.includes(kind)),
    "the traces of Frobenius allow a smaller group",
  );

  const codeOf = (i: number, j: number): number =>
    Math.min(l * (i % l) + (j % l), l * ((l - (i % l)) % l) + ((l - (j % l)) % l));
  const codes = identity(l * l).filter((c) => c > 0 && codeOf((c - (c % l)) / l, c) === c);
  const linear = (map: (i: number, j: number) => number): number[] =>
    codes.map((c) => codes.indexOf(map((c - (c % l)) / l, c % l)));
  const generators = [
    linear((i, j) => codeOf(i, i + j)),
    linear((i, j) => codeOf(i + j, j)),
    ...identity(l)
      .slice(2)
      .map((u) => linear((i, j) => codeOf(u * i, j))),
  ];
  return { group: new PermGroup(codes.length, generators), parts: [identity(codes.length)] };
};

/** By the usual recursion. Those of even index are divided by 2y. */
function divisionPolynomials(a: bigint, b: bigint): (n: number) => Coordinates {
  const first = [
    [0n],
    [1n],
    [1n],
    [-a * a, 12n * b, 6n * a, 0n, 3n],
    [-16n * b * b - 2n * a ** 3n, -8n * a * b, -10n * a * a, 40n * b, 10n * a, 0n, 2n],
  ];
  const cubic = [4n * b, 4n * a, 0n, 4n];
  const psi = remembering((n: number): Coordinates => {
    if (n < first.length) return first[n];
    checkpoint();
    const m = n >> 1;
    const indices =
      n % 2 === 0
        ? [
            [m, m + 2, m - 1, m - 1],
            [m, m - 2, m + 1, m + 1],
          ]
        : [
            [m + 2, m, m, m],
            [m - 1, m + 1, m + 1, m + 1],
          ];
    const [left, right] = indices.map((list) => {
      const withY = n % 2 === 1 && list[0] % 2 === 0 ? [cubic, cubic] : [];
      return productOfAll(integers, [...list.map(psi), ...withY]);
    });
    return left.map((c, i) => c - right[i]);
  });
  return psi;
}
