// Why there are three reductions: each of the two in doubles is timed on the lattices that it serves.
import { lll, Random } from "@galoisjs/polys";
import { reduceExactly } from "../../../packages/polys/src/lattice/lll.js";
import { lllApproximately } from "../../../packages/polys/src/lattice/scaled-lll.js";
import { agree, type Row, type Suite, type Timing } from "../suite.js";

type Rows = readonly (readonly bigint[])[];

/** The processor time, and the Gram determinant of the result, which is found off the clock. */
function timed(reduce: () => Rows): [Timing, string[]] {
  const start = process.cpuUsage();
  const rows = reduce();
  const seconds = process.cpuUsage(start).user / 1e6;
  return [{ seconds }, [`${reduceExactly(rows).determinants.at(-1)}`]];
}

function compare(work: string, chosen: () => Rows, name: string, other: () => Rows): Row {
  const [[us, ours], [peer, theirs]] = [timed(chosen), timed(other)];
  agree(work, ours, theirs);
  return { work, us, beside: [name, peer] };
}

export const lattices: Suite = function* ({ quick }) {
  const random = new Random(1);
  const n = quick ? 8 : 24;
  const indices = [...new Array(n).keys()];

  const modulus = 1n << BigInt(50 * n);
  const ideal = indices.map((i) =>
    indices.map((j) => (j > 0 ? BigInt(i === j) : i > 0 ? random.bigintBelow(modulus) : modulus)),
  );
  const work = `a prime ideal in dimension ${n}, by lll`;
  yield compare(
    work,
    () => lll(ideal),
    "integers alone",
    () => reduceExactly(ideal).rows,
  );
  yield compare(
    work,
    () => lll(ideal),
    "scaled rows first",
    () => reduceExactly(lllApproximately(ideal, n)).rows,
  );

  // The powers of n real numbers below 2^8, to 40n bits, and beside them the identity.
  const bits = BigInt(40 * n);
  const roots = indices.map(() => random.bigintBelow(256n << bits));
  const order = indices.map((i) => [
    ...roots.map((root) => ((root ** BigInt(i)) << bits) >> (bits * BigInt(i))),
    ...indices.map((j) => BigInt(i === j)),
  ]);
  yield compare(
    `an order in dimension ${n}, by scaled rows`,
    () => lllApproximately(order, n),
    "lll",
    () => lll(order),
  );
};
