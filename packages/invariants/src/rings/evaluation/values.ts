import type { Perm } from "@galoisjs/perm-groups";
import { checkpoint, LimitError } from "@galoisjs/polys";
import { primeDivisors } from "@galoisjs/polys/integers";
import type { Workspace } from "./workspace.js";

/** The kernel's range, for the order of z and for the length of a point. */
const MAX_ORDER = 64;
/** The monomials that go to the kernel at a time. */
const BLOCK = 1024;

/** The cyclotomic polynomial Φm, ascending, by Φ(kq)(z) = Φk(z^q) / Φk(z) for a new prime q. */
function cyclotomic(m: number): number[] {
  const stretched = (f: readonly number[], by: number): number[] =>
    Array.from({ length: (f.length - 1) * by + 1 }, (_, i) => (i % by === 0 ? f[i / by] : 0));
  let [f, rest] = [[-1, 1], m];
  for (const q of primeDivisors(m)) {
    const g = stretched(f, q);
    const degree = f.length - 1;
    for (let i = g.length - 1; i >= degree; i--) {
      for (let j = 0; j < degree; j++) g[i - degree + j] -= g[i] * f[j];
    }
    [f, rest] = [g.slice(degree), rest / q];
  }
  return stretched(f, rest);
}

/**
 * The values of polynomials, in GF(p)[z]/Φm, at some points whose coordinates are powers of z. A
 * point lists the exponents, and a variable past its end is 0. A value is its φ(m) coefficients,
 * and the values at all the points are a vector in the workspace.
 */
export class Values {
  /** The length of that vector. */
  readonly width: number;
  private readonly size: number;
  private readonly count: number;
  private readonly used: number;
  private readonly points: number;
  private readonly modulus: number;

  constructor(
    private readonly workspace: Workspace,
    points: readonly Perm[],
    private readonly m: number,
  ) {
    this.used = points[0].length;
    if (Math.max(m, this.used) > MAX_ORDER)
      throw new LimitError(`the kernel holds ${MAX_ORDER} roots of unity`);
    const modulus = cyclotomic(m);
    this.size = modulus.length - 1;
    this.count = points.length;
    this.width = this.count * this.size;
    this.modulus = workspace.write(modulus);
    this.points = workspace.write(points.flat().map((e) => e % m));
  }

  /** The values of a sum of monomials. */
  ofSum(monomials: readonly (readonly number[])[]): number {
    const { workspace, points, count, used, m, modulus, size, width } = this;
    const values = workspace.allot(width);
    const block = workspace.allot(BLOCK * used);
    const { words, kernel } = workspace;
    words.fill(0, values / 4, values / 4 + width);
    for (let next = 0; next < monomials.length; ) {
      checkpoint();
      let taken = 0;
      while (next < monomials.length && taken < BLOCK) {
        const exponents = monomials[next++];
        let end = exponents.length;
        while (end > used && exponents[end - 1] === 0) end--;
        if (end > used) continue;
        const at = block / 4 + used * taken++;
        for (let i = 0; i < used; i++) words[at + i] = exponents[i] % m;
      }
      kernel.addMonomials(block, taken, points, count, used, m, modulus, size, values);
    }
    workspace.top = block;
    return values;
  }

  /** Values made ready to multiply others by. */
  factor(f: number): number {
    const matrices = this.workspace.allot(this.width * this.size);
    this.workspace.kernel.matricesOf(f, this.count, this.modulus, this.size, matrices);
    return matrices;
  }

  multiply(factor: number, g: number): number {
    const product = this.workspace.allot(this.width);
    this.workspace.kernel.multiply(factor, g, this.count, this.size, product);
    return product;
  }
}
