import {
  type ComplexRoot,
  complexRoots,
  type FieldOptions,
  formatComplex,
  galoisGroup,
  LimitError,
  splittingField,
} from "@galoisjs/galois";
import { type Perm, parsePerms } from "@galoisjs/perm-groups";
import { parsePolynomial, squarefreePart } from "@galoisjs/polys";
import { type Decimal, MAX_DIGITS } from "@galoisjs/polys/complex";
import { factorial } from "@galoisjs/polys/integers";
import { clearDenominators } from "@galoisjs/polys/univariate";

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
  /** Complex conjugation on `roots`, unless rounding has hidden a pair. */
  readonly conjugation: Perm | null;
}

export interface Numbering {
  /** Point k of the group is the root `order[k]` of the plane. */
  readonly order: readonly number[];
  readonly generators: readonly { readonly text: string; readonly perm: Perm }[];
}

const FEWEST_DIGITS = 6;
/** The rounding mode of decimal.js. */
const ROUND_UP = 0;

/** The roots, with enough digits to tell them apart. */
function distinctRoots(text: string): { roots: ComplexRoot[]; values: string[]; digits: number } {
  const f = squarefreePart(clearDenominators(parsePolynomial(text).coefficients));
  for (let digits = FEWEST_DIGITS; ; digits *= 2) {
    const roots = complexRoots(f, { digits });
    const values = roots.map(formatComplex);
    if (new Set(values).size === values.length) return { roots, values, digits };
    if (2 * digits > MAX_DIGITS) throw new LimitError(`two roots agree to ${digits} digits`);
  }
}

const greatest = (numbers: readonly Decimal[]): Decimal =>
  numbers.reduce((a, b) => (b.gt(a) ? b : a));

export function plane(text: string): Plane {
  const { roots, values } = distinctRoots(text);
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
  const conjugation = roots.map(({ re, im }) =>
    values.indexOf(formatComplex({ re, im: im.neg() })),
  );
  return {
    roots: roots.map(({ re, im, real }, i) => ({
      x: xOf(re),
      y: scaled(im),
      value: values[i],
      real,
    })),
    hasOrigin: isCentred,
    radius: `${radius}`,
    conjugation: conjugation.includes(-1) ? null : conjugation,
  };
}

/** Which complex root each point of the group is. It is proved, or this throws. */
export function numbering(text: string, options: FieldOptions): Numbering {
  const { values, digits } = distinctRoots(text);
  const n = values.length;
  const numbered = (order: readonly number[], generators: readonly string[]): Numbering => ({
    order,
    generators: generators.map((text) => ({ text, perm: parsePerms(text, n)[0] })),
  });
  const galois = galoisGroup(text, options);
  // Sn and An are normal in Sn, so every numbering fits.
  if (galois.transitive && galois.proof === "proved" && 2n * galois.order >= factorial(n)) {
    return numbered([...values.keys()], galois.generators);
  }
  const field = splittingField(text, { ...options, digits });
  const order = (field.values ?? []).map((value) => values.indexOf(value));
  if (order.includes(-1) || new Set(order).size !== n) {
    throw new Error("the roots of the splitting field are not those of the plane");
  }
  return numbered(order, field.generators);
}
