import {
  type ControlOptions,
  complexRoots,
  LimitError,
  type NumberedComplexRoot as Root,
} from "@galoisjs/galois/async";
import type { Perm } from "@galoisjs/perm-groups";
import { type Decimal, formatComplex, MAX_DIGITS } from "@galoisjs/polys/complex";

/** The distinct roots, scaled into the square from -1 to 1, since they need not fit a double. */
export interface Plane {
  readonly roots: readonly {
    readonly x: number;
    readonly y: number;
    readonly value: string;
    readonly real: boolean;
  }[];
  /** Whether the centre is 0. It is not for roots that are clustered far from it. */
  readonly hasOrigin: boolean;
  /** The distance from the centre to a side, in the plane's own units. */
  readonly radius: string;
  /** Complex conjugation on `roots`, unless their errors leave a pair in doubt. */
  readonly conjugation: Perm | null;
}

const FEWEST_DIGITS = 6;
/** The rounding mode of decimal.js. */
const ROUND_UP = 0;

/** The roots, with enough digits to tell them apart. */
export async function distinctRoots(
  f: string,
  controls: ControlOptions,
): Promise<{ roots: Root[]; digits: number }> {
  for (let digits = FEWEST_DIGITS; ; digits *= 2) {
    const roots = await complexRoots(f, { ...controls, digits });
    if (new Set(roots.map(formatComplex)).size === roots.length) return { roots, digits };
    if (2 * digits > MAX_DIGITS) throw new LimitError(`two roots agree to ${digits} digits`);
  }
}

/** Whether the error bounds allow that the two are conjugate. */
function mayBeConjugate(a: Root, b: Root): boolean {
  const reach = a.error.add(b.error);
  return a.re.sub(b.re).abs().lte(reach) && a.im.add(b.im).abs().lte(reach);
}

const greatest = (numbers: readonly Decimal[]): Decimal =>
  numbers.reduce((a, b) => (b.gt(a) ? b : a));

export function plane(roots: readonly Root[]): Plane {
  const right = greatest(roots.map(({ re }) => re));
  const left = greatest(roots.map(({ re }) => re.neg())).neg();
  // Offsets are taken from a root, since a sum would round away the digits that tell them apart.
  const halfWidth = right.sub(left).div(2);
  const spread = greatest([halfWidth, ...roots.map(({ im }) => im.abs())]);
  const reach = greatest([right.abs(), left.abs(), spread]);
  const isCentred = spread.isZero() || reach.lte(spread.mul(2));
  const radius = (isCentred ? reach : spread).toSignificantDigits(2, ROUND_UP);
  const scaled = (n: Decimal): number => (n.isZero() ? 0 : n.div(radius).toNumber());
  const xOf = (re: Decimal): number => scaled(isCentred ? re : re.sub(left).sub(halfWidth));
  const points = roots.map((root) => ({
    x: xOf(root.re),
    y: scaled(root.im),
    value: formatComplex(root),
    real: root.real,
  }));
  // Doubles rule out nearly every pair, at far less cost.
  const slack = roots.map(({ error }) => scaled(error) + 1e-9);
  const conjugation = points.map(({ x, y, real }, i) => {
    if (real) return i;
    const possible = [...points.keys()].filter(
      (j) =>
        j !== i &&
        !points[j].real &&
        Math.max(Math.abs(x - points[j].x), Math.abs(y + points[j].y)) <= slack[i] + slack[j] &&
        mayBeConjugate(roots[i], roots[j]),
    );
    return possible.length === 1 ? possible[0] : -1;
  });
  return {
    roots: points,
    hasOrigin: isCentred,
    radius: `${radius}`,
    conjugation: conjugation.includes(-1) ? null : conjugation,
  };
}
