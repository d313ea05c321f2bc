// The larger matrix groups among Kemper and Steel's examples.
export type Matrices = number[][][];

/** The cyclic group of one unipotent Jordan block. */
export function jordanBlock(size: number): Matrices {
  const indices = [...new Array(size).keys()];
  return [indices.map((i) => indices.map((j) => (i === j || i === j + 1 ? 1 : 0)))];
}

const CARTAN_F4 = [
  [2, -1, 0, 0],
  [-1, 2, -2, 0],
  [0, -1, 2, -1],
  [0, 0, -1, 2],
];

/** The simple reflections, on the basis of simple roots. */
export const WEYL_F4: Matrices = CARTAN_F4.map((_, k) =>
  CARTAN_F4.map((row, i) => row.map((entry, j) => (i === j ? 1 : 0) - (j === k ? entry : 0))),
);
