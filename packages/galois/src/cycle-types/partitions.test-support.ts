/** The cycle types of degree n, each ascending. */
export const partitions = (n: number, least = 1): number[][] =>
  n === 0
    ? [[]]
    : Array.from({ length: n - least + 1 }, (_, i) => least + i).flatMap((k) =>
        partitions(n - k, k).map((rest) => [k, ...rest]),
      );
