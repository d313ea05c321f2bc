import { checkpoint, type ZPoly } from "@galoisjs/polys";
import { bigAbs, bigGcd, type FactoringOptions } from "@galoisjs/polys/integers";
import {
  coprimeBase,
  endOfSearch,
  leastRoot,
  removePowers,
  splitIntoPrimes,
  trialDivision,
  until,
  zDiscriminant,
} from "@galoisjs/polys/internal";
import { localBasis } from "../local/local-basis.js";
import { localStructure } from "../local/montes.js";
import { ModulusSplits, residuesAtModulus } from "../local/residue-rings.js";
import { type Basis, basisOfSum, powerBasis } from "./basis.js";
import { monicOf } from "./order.js";

/** The order at one of some coprime moduli, of whose powers the polynomial's discriminant is the product. */
interface LocalOrder {
  readonly modulus: bigint;
  readonly isPrime: boolean;
  /** The exponent of the modulus in the discriminant of the order. */
  readonly exponent: number;
  readonly basis?: Basis;
}

export interface MaximalOrder {
  readonly discriminant: bigint;
  /** The primes of the discriminant that are known, ascending. */
  readonly ramified: bigint[];
  /** Its other, coprime parts. The order is maximal if they are squarefree. */
  readonly unfactored: bigint[];
  /** If it was asked for. */
  readonly basis?: Basis;
}

export interface Search {
  readonly withBasis: boolean;
  /** Numbers that may share primes with the discriminant. A function is called only in need, and has half the time. */
  readonly hints?: readonly bigint[] | (() => readonly bigint[]);
  /** How long to factor. Without this, only short numbers are, so the result never depends on time. */
  readonly factoring?: FactoringOptions;
}

/** Most numbers give way within this time, which is about what costly hints take. */
const FIRST_TRY_MS = 100;

/** The largest divisor of n whose primes divide q. Its exponents may tell those primes apart. */
function partOf(n: bigint, q: bigint): bigint {
  const part = bigGcd(n, q);
  return part === 1n || n === 0n ? 1n : part * partOf(n / part, part * part);
}

/**
 * The integers of the field of an irreducible f, on the root of `monicOf(f)`. What trial division leaves of its discriminant
 * is treated as a prime until a division fails, after Buchmann and Lenstra. Most of it is then gone
 * from the discriminant of the order, which shows that the order is maximal there; so only the
 * ramified primes, and those that behave as they do, have to be found by factoring.
 */
export function maximalOrder(f: ZPoly, { withBasis, hints, factoring }: Search): MaximalOrder {
  const g = monicOf(f);
  const n = g.length - 1;
  // The discriminant of g is that of f, times this power of its leading coefficient.
  const [discriminant, lead, power] = [zDiscriminant(f), f[n], (n - 1) * (n - 2)];
  const [first, second] = [bigAbs(discriminant), lead].map(trialDivision);

  const localOrder = (modulus: bigint, isPrime: boolean): LocalOrder => {
    checkpoint();
    const [own, ofLead] = [discriminant, lead].map((m) => removePowers(m, modulus));
    const exponent = own[0] + power * ofLead[0];
    const shared = isPrime ? 1n : bigGcd(own[1] * ofLead[1], modulus);
    if (shared > 1n) throw new ModulusSplits(shared);
    if (exponent < 2) return { modulus, isPrime, exponent };
    const structure = localStructure(g, residuesAtModulus(modulus, isPrime, n));
    const basis = withBasis && structure.index > 0 ? localBasis(g, modulus, structure) : undefined;
    return { modulus, isPrime, exponent: exponent - 2 * structure.index, basis };
  };
  const localOrders = (number: bigint): LocalOrder[] => {
    const modulus = leastRoot(number);
    try {
      return [localOrder(modulus, false)];
    } catch (error) {
      if (!(error instanceof ModulusSplits)) throw error;
      return coprimeBase([modulus, error.factor]).flatMap(localOrders);
    }
  };

  let orders = [
    ...[...new Set([...first.primes, ...second.primes])].map((p) => localOrder(p, true)),
    ...coprimeBase([first.rest, second.rest]).flatMap(localOrders),
  ];
  const isOpen = ({ isPrime, exponent }: LocalOrder): boolean => !isPrime && exponent > 0;
  /** Works again at each open modulus that the coprime numbers split. */
  const refine = (known: readonly bigint[], others: readonly bigint[]): void => {
    orders = orders.flatMap((order) => {
      if (!isOpen(order)) return order;
      const { modulus } = order;
      if (known.includes(modulus)) return { ...order, isPrime: true };
      if (others.includes(modulus)) return order;
      const divides = (q: bigint): boolean => modulus % q === 0n;
      return [
        ...known.filter(divides).map((p) => localOrder(p, true)),
        ...others.filter(divides).flatMap(localOrders),
      ];
    });
  };
  const open = (): bigint[] => orders.filter(isOpen).map(({ modulus }) => modulus);
  const useHints = (numbers: readonly bigint[]): void => {
    const parts = (q: bigint): bigint[] => numbers.map((m) => partOf(bigAbs(m), q));
    refine(
      [],
      open().flatMap((q) => coprimeBase([q, ...parts(q)])),
    );
  };
  const factorUntil = (time: number): void => {
    const split = splitIntoPrimes(open(), time);
    refine(split.primes, split.unfactored);
  };
  const end = endOfSearch(factoring ?? { factorSeconds: 0 });
  if (typeof hints === "function") {
    factorUntil(Math.min(end, Date.now() + FIRST_TRY_MS));
    if (open().length > 0) useHints(until((Date.now() + end) / 2, hints) ?? []);
  } else if (hints) useHints(hints);
  factorUntil(end);

  const ramified = orders
    .filter(({ exponent }) => exponent > 0)
    .sort((a, b) => (a.modulus < b.modulus ? -1 : 1));
  const sign = discriminant < 0n ? -1n : 1n;
  return {
    discriminant: ramified.reduce((d, part) => d * part.modulus ** BigInt(part.exponent), sign),
    ramified: ramified.flatMap(({ modulus, isPrime }) => (isPrime ? modulus : [])),
    unfactored: ramified.flatMap(({ modulus, isPrime }) => (isPrime ? [] : modulus)),
    basis: withBasis
      ? orders.reduce(
          (sum: Basis, { basis }) => (basis ? basisOfSum(sum, basis) : sum),
          powerBasis(n),
        )
      : undefined,
  };
}
