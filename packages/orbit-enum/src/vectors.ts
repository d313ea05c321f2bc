import { isYoung, labelStabiliser, type PermGroup, rightCosets } from "@galoisjs/perm-groups";
import { checkVector } from "./bounds.js";
import { compareVectors, greatestImage } from "./canonical/greatest-image.js";
import { LISTED_ORDER } from "./kernels/pack.js";
import { fitsKernel, KERNEL_DEGREE, kernelClimb, kernelIsCanonical } from "./kernels/walker.js";

const CLIMBING_STEPS = 2000;

const valuesOf = (v: readonly number[]): number[] => [...new Set(v)].sort((a, b) => a - b);

/** Each entry replaced by its rank among the values, which is all that the order of images needs. */
function ranked(v: readonly number[]): number[] {
  const ranks = new Map(valuesOf(v).map((value, rank) => [value, rank]));
  return v.map((entry) => ranks.get(entry) as number);
}

/** `isCanonical` for a vector that is known to be well formed. */
export function isGreatest(G: PermGroup, v: readonly number[]): boolean {
  if (G.degree > KERNEL_DEGREE) return compareVectors(greatestImage(G, v, true), v) === 0;
  return kernelIsCanonical(G, fitsKernel(v) ? v : ranked(v));
}

/** Whether `v` is the lexicographically greatest vector of its orbit. */
export function isCanonical(G: PermGroup, v: readonly number[]): boolean {
  checkVector(G, v);
  return isGreatest(G, v);
}

/** The lexicographically greatest vector of the orbit of `v`. */
export function canonicalVector(G: PermGroup, v: readonly number[]): number[] {
  checkVector(G, v);
  const climbs = G.degree <= KERNEL_DEGREE && !isYoung(G) && G.order() > LISTED_ORDER;
  const top = climbs && kernelClimb(G, ranked(v), CLIMBING_STEPS);
  if (!top) return greatestImage(G, v);
  const values = valuesOf(v);
  return Array.from(top, (rank) => values[rank]);
}

export function vectorStabiliser(G: PermGroup, v: readonly number[]): PermGroup {
  checkVector(G, v);
  return labelStabiliser(G, ranked(v));
}

/** The distinct images of `v`, with `v` first. */
export function vectorOrbit(G: PermGroup, v: readonly number[]): number[][] {
  return rightCosets(G, vectorStabiliser(G, v)).map((s) => {
    const image = v.slice();
    for (let i = 0; i < s.length; i++) image[s[i]] = v[i];
    return image;
  });
}
