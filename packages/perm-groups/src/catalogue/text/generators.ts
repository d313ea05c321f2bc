import { InputError, LimitError } from "@galoisjs/polys";
import { PermGroup } from "../../groups/group.js";
import { directProduct } from "../../groups/standard.js";
import { parsePerms } from "../../permutations/text.js";
import { limitDegree, type Scanner } from "./scanner.js";

/** The most that the number of generators times the degree may be. */
const MAX_IMAGES = 10_000_000;

/**
 * Reads the list of permutations that runs from the scanner's position to `end`. `tidy` may turn
 * another system's punctuation into ours, without moving anything, so that positions stay right.
 */
export function readGenerators(
  scanner: Scanner,
  end: number,
  degree: number | undefined,
  tidy: (list: string) => string = (list) => list,
): PermGroup {
  const list = tidy(scanner.text.slice(scanner.at, end));
  let largest = degree ?? 1;
  for (const [digits] of list.matchAll(/\d+/g)) {
    const point = limitDegree(Number(digits), digits);
    if (degree === undefined) largest = Math.max(largest, point);
  }
  const count = list.split(/\)\s*[,;]/).length;
  if (count * largest > MAX_IMAGES) {
    throw new LimitError(
      `${count} generators of degree ${largest} are past the limit of ${MAX_IMAGES} images in all`,
    );
  }
  const generators = parsePerms(" ".repeat(scanner.at) + list, largest);
  scanner.moveTo(end);
  return new PermGroup(largest, generators);
}

/** The same group on `degree` points, the new ones fixed. */
export function withDegree(G: PermGroup, degree: number): PermGroup {
  if (degree === G.degree) return G;
  if (degree < G.degree) {
    throw new InputError(`the group acts on ${G.degree} points, more than the degree ${degree}`);
  }
  return directProduct(G, new PermGroup(degree - G.degree, []));
}
