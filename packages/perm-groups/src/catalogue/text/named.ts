import { InputError } from "@galoisjs/polys";
import { simpleGenerators } from "../../../data/simple-generators.js";
import { groupOfOrder, PermGroup } from "../../groups/group.js";
import {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  symmetricGroup,
} from "../../groups/standard.js";
import { identity } from "../../permutations/perm.js";
import { MAX_CATALOGUE_DEGREE } from "../counts.js";
import { transitiveGroup } from "../groups.js";
import { tableOf } from "../load.js";
import { smallGroup } from "../small/small-groups.js";
import { linearDegree, linearGroup } from "./linear.js";
import { limitDegree, type Scanner } from "./scanner.js";

const FAMILIES: Readonly<Record<string, (n: number) => PermGroup>> = {
  S: symmetricGroup,
  A: alternatingGroup,
  C: cyclicGroup,
  D: dihedralGroup,
};

/** Sn, An, Cn or Dn, by the first letter of `family`, on n points. */
export function familyMember(family: string, digits: string): PermGroup {
  const letter = family[0].toUpperCase();
  const n = limitDegree(Number(digits), digits);
  if (n === 0) throw new InputError(`there is no group ${letter}0: the degree must be 1 or more`);
  return FAMILIES[letter](n);
}

/** The group that bears this name in the catalogue of the degree of its usual action. */
function catalogued(name: string, degree: number): PermGroup | undefined {
  const known = Number.isInteger(degree) && degree > 1 && degree <= MAX_CATALOGUE_DEGREE;
  const number = known ? tableOf(degree).numberOf(name) : undefined;
  return number ? transitiveGroup(degree, number) : undefined;
}

/** The least degrees of some groups in the catalogue, whose names do not show them. */
const DEGREES: Readonly<Record<string, number>> = {
  F20: 5,
  "PSp(4,3)": 27,
  "PSU(3,3)": 28,
  "PSp(6,2)": 28,
};

function listed(name: string, degree = DEGREES[name]): PermGroup {
  const generators = simpleGenerators[name];
  const G = generators ? new PermGroup(generators[0].length, generators) : catalogued(name, degree);
  if (G) return G;
  throw new InputError(
    `the catalogue has no group named ${name}: give its label or its generators`,
  );
}

/** The quaternion group on its own elements, or the semidihedral one on half as many points. */
function twoGroup(family: string, digits: string): PermGroup {
  const order = limitDegree(Number(digits), digits);
  const [m, least] = [order / 2, family === "Q" ? 8 : 16];
  if (order < least || (order & (order - 1)) !== 0) {
    throw new InputError(
      `there is no group ${family}${digits}: the order must be a power of 2, and ${least} or more`,
    );
  }
  const points = identity(family === "Q" ? order : m);
  // Point j m + i is b^j a^i.
  const a = points.map((x) => x - (x % m) + ((x + 1) % m));
  const b = points.map((x) =>
    family === "SD" ? (x * (m / 2 - 1)) % m : x < m ? m + ((m - x) % m) : (5 * (m / 2) - x) % m,
  );
  return groupOfOrder(points.length, [a, b], BigInt(order));
}

/** Reads 8T18, 16.8, S6, A5, C7, D5, V4, Q8, SD16, F20, M11, GL(2,3), PSL(3,2) and the like. */
export function readNamedGroup(scanner: Scanner): PermGroup | undefined {
  const label = scanner.accept(/(\d+)T(\d+)|t(\d+)n(\d+)/iy);
  if (label) return transitiveGroup(Number(label[1] ?? label[3]), Number(label[2] ?? label[4]));
  const id =
    scanner.accept(/(\d{1,9})\.(\d{1,9})(?![\dT])/y) ??
    scanner.accept(/SmallGroup\s*\(\s*(\d{1,9})\s*,\s*(\d{1,9})\s*\)/y);
  if (id) return smallGroup(Number(id[1]), Number(id[2]));
  const member = scanner.accept(/([SACD])_?(?:(\d+)|\{(\d+)\}|\((\d+)\))/iy);
  if (member) return familyMember(member[1], member[2] ?? member[3] ?? member[4]);
  if (scanner.accept(/V_?4(?!\d)/y)) return transitiveGroup(4, 2);
  if (scanner.accept(/Q_?8(?!\d)/y)) return transitiveGroup(8, 5);
  const twoPower = scanner.accept(/(Q|SD)_?(\d+)/y);
  if (twoPower) return twoGroup(twoPower[1], twoPower[2]);
  const mathieu = scanner.accept(/M_?(\d+)/y);
  if (mathieu) return listed(`M${mathieu[1]}`, Number(mathieu[1]));
  const other = scanner.accept(/F_?20(?!\d)|J_?\d+|HS|(?:PSU|PSp|Sz)\s*\([\d\s,]{1,20}\)/y);
  if (other) return listed(other[0].replace(/[\s_]/g, ""));
  const linear = scanner.accept(/([PA]?(?:S|G|Γ|Gamma)L)\s*\(\s*(\d{1,3})\s*,\s*(\d{1,9})\s*\)/y);
  if (!linear) return undefined;
  const [family, d, q] = [linear[1].replace("Gamma", "Γ"), Number(linear[2]), Number(linear[3])];
  // On vectors, the catalogue may have several actions under one name.
  const degree = /^[PA]/.test(family) ? linearDegree(family, d, q) : 0;
  return catalogued(`${family}(${d},${q})`, degree) ?? linearGroup(family, d, q);
}
