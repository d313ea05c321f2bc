/**
 * `list.map(f)`, for coefficients on the path of every input. V8's own `map` gives arrays of another
 * hidden class once its caller is optimised, and then all that reads them is compiled again.
 */
export function mapCoefficients<S, T>(list: readonly S[], f: (c: S, i: number) => T): T[] {
  const images: T[] = [];
  for (let i = 0; i < list.length; i++) images.push(f(list[i], i));
  return images;
}
