import { InputError } from "@galoisjs/polys";
import type { PermGroup } from "../../groups/group.js";
import {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  symmetricGroup,
} from "../../groups/standard.js";
import { MAX_CATALOGUE_DEGREE } from "../counts.js";
import { transitiveGroup } from "../groups.js";
import { tableOf } from "../load.js";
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
function catalogued(name: string, degree: number): PermGroup {
  const known = Number.isInteger(degree) && degree > 1 && degree <= MAX_CATALOGUE_DEGREE;
  const number = known ? tableOf(degree).numberOf(name) : undefined;
  if (number) return transitiveGroup(degree, number);
  throw new InputError(
    `the catalogue has no group named ${name}: give its label or its generators`,
  );
}

/** Reads 8T18, S6, A5, C7, D5, V4, Q8, F20, M11, PSL(3,2), AGL(3,2) and the like. */
export function readNamedGroup(scanner: Scanner): PermGroup | undefined {
  const label = scanner.accept(/(\d+)T(\d+)|t(\d+)n(\d+)/iy);
  if (label) return transitiveGroup(Number(label[1] ?? label[3]), Number(label[2] ?? label[4]));
  const member = scanner.accept(/([SACD])_?(?:(\d+)|\{(\d+)\}|\((\d+)\))/iy);
  if (member) return familyMember(member[1], member[2] ?? member[3] ?? member[4]);
  if (scanner.accept(/V_?4\b/y)) return transitiveGroup(4, 2);
  if (scanner.accept(/F_?20\b/y)) return catalogued("F20", 5);
  const sporadic = scanner.accept(/([MQ])_?(\d{1,3})\b/y);
  if (sporadic) return catalogued(sporadic[1] + sporadic[2], Number(sporadic[2]));
  const linear = scanner.accept(
    /(PSL|PGL|PΓL|PGammaL|AGL|ASL)\s*\(\s*(\d{1,3})\s*,\s*(\d{1,9})\s*\)/y,
  );
  if (!linear) return undefined;
  const [d, q] = [Number(linear[2]), Number(linear[3])];
  const name = `${linear[1].replace("Gamma", "Γ")}(${d},${q})`;
  return catalogued(name, name[0] === "A" ? q ** d : (q ** d - 1) / (q - 1));
}
