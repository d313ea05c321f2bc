import { parsePolynomial } from "@galoisjs/polys";

/** Polynomial, label and order, from classical families. */
export const KNOWN: readonly (readonly [string, string | null, bigint])[] = [
  ["x - 5", "1T1", 1n],
  ["x^2 + 1", "2T1", 2n],
  ["x^3 - 3*x + 1", "3T1", 3n],
  ["x^3 - 2", "3T2", 6n],
  ["x^4 + x^3 + x^2 + x + 1", "4T1", 4n],
  ["x^4 - 10*x^2 + 1", "4T2", 4n],
  ["x^4 - 2", "4T3", 8n],
  ["x^4 + 8*x + 12", "4T4", 12n],
  ["x^5 - 5*x + 12", "5T2", 10n],
  ["x^5 - 2", "5T3", 20n],
  ["x^5 + 20*x + 16", "5T4", 60n],
  ["x^6 + 3", "6T2", 6n],
  ["x^6 + x^2 + 1", "6T11", 48n],
  ["x^7 - 7*x + 3", "7T5", 168n],
  ["x^8 - 2", "8T8", 16n],
  ["x^8 - 3", "8T15", 32n],
  ["x^8 + 16*x + 28", "8T48", 1344n],
  ["x^9 - 2", "9T10", 54n],
  ["x^10 - x^2 - 1", "10T37", 1920n],
  ["x^11 - 2", "11T4", 110n],
  ["x^12 - 2", "12T28", 48n],
  ["x^13 - 2", "13T6", 156n],
  ["x^14 - 7*x^2 + 3", "14T51", 21504n],
  ["x^16 + 1", "16T5", 16n],
  ["x^21 + x^3 + 8", "21T138", 7348320n],
  ["(x^2 - 2)^3 * (x - 1)", null, 2n],
  ["(x^3 - 2) * (x^2 + 3)", null, 6n],
  ["(x^3 - 2) * (x^3 - 3)", null, 18n],
  ["(x^5 - x - 1) * ((x + 1)^5 - x - 2)", null, 120n],
  ["(x^4 - x - 1) * (x^3 + 4*x - 1)", null, 24n],
];

/** The polynomial of the values of `transform` at the roots of a monic integral polynomial. */
export function tschirnhausen(polynomial: string, transform: readonly bigint[]): bigint[] {
  const f = parsePolynomial(polynomial).coefficients.map(({ num }) => num);
  const n = f.length - 1;
  const timesX = (g: readonly bigint[]): bigint[] =>
    g.map((_, i) => (g[i - 1] ?? 0n) - g[n - 1] * f[i]);
  const times = (g: readonly bigint[]): bigint[] =>
    transform.reduceRight(
      (sum, c) => timesX(sum).map((s, i) => s + c * g[i]),
      g.map(() => 0n),
    );
  const trace = (g: readonly bigint[]): bigint => {
    let sum = 0n;
    for (let i = 0, h = g; i < n; i++, h = timesX(h)) sum += h[i];
    return sum;
  };
  const sums = [BigInt(n)];
  const descending = [1n];
  for (let k = 1, g = f.slice(0, n).map((_, i) => BigInt(i === 0)); k <= n; k++) {
    g = times(g);
    sums.push(trace(g));
    descending.push(-descending.reduce((total, c, i) => total + c * sums[k - i], 0n) / BigInt(k));
  }
  return descending.reverse();
}
