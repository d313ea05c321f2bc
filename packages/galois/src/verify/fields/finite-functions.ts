import { type FiniteField, type FunctionField, parseElement } from "@galoisjs/polys";
import { type Finite, fieldOf, invert, isIrreducible } from "../arithmetic/finite-fields.js";
import { digitsOf } from "../arithmetic/integers.js";
import { discriminant, divisionBy, evaluate, type List } from "../arithmetic/polynomials.js";
import { type Coordinates, quotient } from "../arithmetic/rings.js";
import { ofDegree, roughRootBound } from "../arithmetic/size.js";
import { demand } from "../claims.js";
import { type GlobalField, integralImage, type Residues } from "./base.js";
import { readResidues } from "./padic.js";
import { type FiniteFunction, seriesCompletion } from "./series.js";
import { rootByFactoring } from "./squares.js";

/** GF(q)(t). */
export function finiteFunctionField(field: FunctionField): GlobalField<FiniteFunction> {
  const constants = field.constants as FiniteField;
  const p = constants.characteristic;
  const own = fieldOf(p, constants.modulus);
  const coordinates = (f: List<unknown>): Coordinates[] => f.map((c) => constants.coordinates(c));
  const constant = (c: bigint): FiniteFunction =>
    field.element(digitsOf(c, own.order).map((d) => constants.fromCoordinates(digitsOf(d, p))));

  const isPrime = ({ num, den }: FiniteFunction): boolean =>
    den.length === 1 &&
    num.length > 1 &&
    constants.equals(num.at(-1), constants.one) &&
    isIrreducible(own, coordinates(num));
  const primeNamed = (name: string): FiniteFunction => {
    const prime = parseElement(name, field);
    demand(isPrime(prime), `${name} is not a monic irreducible polynomial`);
    return prime;
  };
  const residuesAt = (prime: FiniteFunction): Residues<FiniteFunction> => {
    const modulus = coordinates(prime.num);
    const order = own.order ** BigInt(modulus.length - 1);
    const residues: Finite<List<Coordinates>> = { ...quotient(own, modulus), order };
    const reduce = ({ num, den }: FiniteFunction): List<Coordinates> | null => {
      const [top, bottom] = [num, den].map((f) =>
        divisionBy(own, modulus)(coordinates(f)).remainder(),
      );
      if (den.length === 1) return top;
      return residues.isZero(bottom) ? null : residues.mul(top, invert(residues, bottom));
    };
    return { field: residues, reduce };
  };

  return {
    field,
    reduceAt(name, monic) {
      const prime = primeNamed(name);
      const { field: residues, reduce } = residuesAt(prime);
      return { field: residues, polynomial: integralImage(field, monic, prime, reduce) };
    },
    discriminant: (monic) => discriminant(field, monic, (a, b) => field.mul(a, field.inv(b))),
    squareRoot: (c) => rootByFactoring(field, c),
    *places() {
      // The monic polynomials of each degree are the numbers whose top digit to base q is 1.
      for (let first = own.order; ; first *= own.order)
        for (let c = first; c < 2n * first; c++)
          if (isPrime(constant(c))) yield residuesAt(constant(c));
    },
    sizeOf: ({ num, den }) => (den.length === 1 ? ofDegree(num.length - 1) : null),
    rootSize: (monic) => roughRootBound(monic.map(({ num }) => ofDegree(num.length - 1))),
    constant,
    readPlace(place) {
      const prime = primeNamed(place.text("prime"));
      const { modulus, residues, element } = readResidues(place, p);
      const [generator, point] = [element(place.take("generator")), element(place.take("point"))];
      const where = { modulus, degree: prime.num.length - 1, generator, point };
      const completion = seriesCompletion(constants, where);
      const { ring, embed } = completion.at(1);
      demand(
        ring.isZero(evaluate(ring, constants.modulus.map(ring.fromInteger), [generator])) &&
          ring.isZero(embed(prime)),
        "the generator and the point are not at the prime",
      );
      const scale = parseElement(place.text("scale"), field);
      return { scale, shift: field.zero, residues, completion };
    },
  };
}
