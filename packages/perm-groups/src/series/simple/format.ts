// The text format of the table of simple groups.
//
// A point is one character of `DIGITS`, or, from 64 on, a "~" for each 64 and then one. A list of
// permutations is their images, run together; in An, "." is the image i + 1 of a point i, and "!"
// closes a run of those into a cycle. Classes of subgroups are separated by ";", and have
// these fields, separated by spaces: the order; the masks of `maximalIn`, with commas; the generators;
// and for each outer class but the first, "-" or the t in T for which t * outer[class] normalises the
// subgroup. Inside a class, an element of a tabulated T is given by the images of the base alone.
import type { StabiliserChain } from "../../chains/chain.js";
import { identity, multiply, type Perm } from "../../permutations/perm.js";
import type { MaximalClass } from "./simple-group.js";

/** A simple group in standard form. `outer` leaves out the identity. */
export interface TableRow {
  name: string;
  order: bigint;
  degree: number;
  generators: string;
  outer: string;
  classes: string;
}

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ+/";

export function encodePoints(points: readonly number[]): string {
  return points.map((point) => "~".repeat(point >> 6) + DIGITS[point & 63]).join("");
}

/** Lists of `length` points each. */
export function decodePerms(text: string, length: number): number[][] {
  let run = 0;
  const points = (text.match(/~*[^~]/g) ?? []).map((token, k) => {
    const first = (k % length) - run;
    run = token === "." ? run + 1 : 0;
    if (token === "." || token === "!") return first + run;
    return 64 * (token.length - 1) + DIGITS.indexOf(token[token.length - 1]);
  });
  return identity(points.length / length).map((i) => points.slice(i * length, (i + 1) * length));
}

export function decoderByBase(chain: StabiliserChain): (text: string) => Perm[] {
  return (text) =>
    decodePerms(text, chain.base.length).map((images) =>
      images.reduce<Perm>(
        (g, image, level) => multiply(chain.transversal(level, g.indexOf(image)) as Perm, g),
        identity(chain.degree),
      ),
    );
}

export function decodeClasses(
  text: string,
  outer: readonly Perm[],
  decode: (text: string) => Perm[],
): MaximalClass[] {
  return (text === "" ? [] : text.split(";")).map((entry) => {
    const [order, masks, generators, ...normaliser] = entry.split(" ");
    return {
      generators: decode(generators),
      order: BigInt(order),
      normaliser: [
        outer[0],
        ...normaliser.map((t, o) => (t === "-" ? undefined : multiply(decode(t)[0], outer[o + 1]))),
      ],
      maximalIn: masks.split(",").map(Number),
    };
  });
}
