import { checkpoint } from "../control/checkpoint.js";
import type { MonomialTable } from "./monomial-table.js";

export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly lcm: number;
}

/** The pairs still needed once the last of `leads` has joined: Gebauer and Möller's criteria. */
export function updatedPairs(
  table: MonomialTable,
  leads: readonly number[],
  pairs: readonly Pair[],
): Pair[] {
  checkpoint();
  const { cells, stride, count, degrees } = table;
  const { weights } = table.shape;
  const last = leads.length - 1;
  const lead = leads[last];
  const component = table.component(lead);
  // The degree and the variables of lcm(leads[i], lead) / lead.
  const excess = new Float64Array(last);
  const masks = new Int32Array(last);
  const partners: number[] = [];
  for (let i = 0; i < last; i++) {
    if (table.component(leads[i]) !== component) continue;
    partners.push(i);
    for (let v = 0; v < count; v++) {
      const more = cells[leads[i] * stride + v] - cells[lead * stride + v];
      if (more <= 0) continue;
      excess[i] += more * weights[v];
      masks[i] |= 1 << v;
    }
  }
  const result = pairs.filter(({ first, second, lcm }) => {
    const room = degrees[lcm] - degrees[lead];
    return excess[first] >= room || excess[second] >= room || !table.divides(lead, lcm);
  });

  // Buchberger's product criterion holds for ideals only.
  const isCoprime = (i: number): boolean => component === 0 && excess[i] === degrees[leads[i]];
  const lcmDivides = (k: number, i: number): boolean => {
    if ((masks[k] & ~masks[i]) !== 0) return false;
    for (let v = 0; v < count; v++) {
      const e = cells[leads[k] * stride + v];
      if (e > cells[leads[i] * stride + v] && e > cells[lead * stride + v]) return false;
    }
    return true;
  };
  partners.sort((i, j) => excess[i] - excess[j] || Number(isCoprime(j)) - Number(isCoprime(i)));
  const minimal: number[] = [];
  for (const i of partners) if (!minimal.some((k) => lcmDivides(k, i))) minimal.push(i);
  const exponents = table.exponents(lead);
  for (const first of minimal) {
    if (isCoprime(first)) continue;
    const lcm = table.exponents(leads[first]).map((e, v) => Math.max(e, exponents[v]));
    result.push({ first, second: last, lcm: table.intern(lcm, component) });
  }
  return result;
}
