// The matrix groups of Kemper and Steel's examples.
type Rows = (number | string)[][];

function matrix(size: number, entry: (i: number, j: number) => number | string): Rows {
  return Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => entry(i, j)),
  );
}

export function jordanBlock(size: number): Rows {
  return matrix(size, (i, j) => (i === j || i === j + 1 ? 1 : 0));
}

export function diagonal(...entries: (number | string)[]): Rows {
  return matrix(entries.length, (i, j) => (i === j ? entries[i] : 0));
}

/** The simple reflections of a Weyl group, on the basis of simple roots. */
export function weylGroup(cartan: readonly (readonly number[])[]): Rows[] {
  return cartan.map((_, k) =>
    matrix(cartan.length, (i, j) => (i === j ? 1 : 0) - (j === k ? cartan[i][k] : 0)),
  );
}

export const F4 = weylGroup([
  [2, -1, 0, 0],
  [-1, 2, -2, 0],
  [0, -1, 2, -1],
  [0, 0, -1, 2],
]);

/** Over Q[a]/(a^2 - a - 1). */
export const A5: Rows[] = [
  [
    [1, 0, "-a"],
    [0, 0, -1],
    [0, 1, "-a"],
  ],
  [
    [-1, -1, "a"],
    ["-a", 0, "a"],
    ["-a", 0, 1],
  ],
];
