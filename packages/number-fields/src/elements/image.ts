import { type AlgebraicNumber, checkpoint, type NumberField } from "@galoisjs/polys";

/** The image of an element in `field`, when the generator of its own field goes to `root`. */
export function imageOf(
  { num, den }: AlgebraicNumber,
  field: NumberField,
  root: AlgebraicNumber,
): AlgebraicNumber {
  let sum = field.zero;
  for (let i = num.length - 1; i >= 0; i--) {
    checkpoint();
    sum = field.add(field.mul(sum, root), field.fromInteger(num[i]));
  }
  return field.element(sum.num, sum.den * den);
}
