import { identify, PermGroup } from "@galoisjs/perm-groups";
import { youngSubgroup } from "@galoisjs/perm-groups/internal";
import { type ControlOptions, InputError, LimitError } from "@galoisjs/polys";
import { withControl } from "@galoisjs/polys/internal";
import { FORMAT, VERSION } from "../certificate/format.js";
import { asBigint, asList, asRecord, asText } from "../certificate/shapes.js";
import { cyclicOfType } from "../cycle-types/cyclic.js";
import type { Equation, Json } from "../fields/base-field.js";
import { readEquation } from "../fields/index.js";
import { checkCycleTypes } from "./cycle-types.js";
import { checkNoSubgroup } from "./lower-bound.js";
import { demand, readGenerators, readGroup, readPoints } from "./read.js";
import { Setting } from "./setting.js";
import { checkStep } from "./upper-bound.js";

export type Verdict =
  | {
      readonly valid: true;
      readonly polynomial: string;
      readonly field: string;
      readonly order: bigint;
      readonly group: PermGroup;
    }
  | { readonly valid: false; readonly reason: string };

type Valid = Extract<Verdict, { valid: true }>;

/** Checks a certificate, from parsed JSON of any shape. */
export function verifyCertificate(certificate: unknown, options: ControlOptions = {}): Verdict {
  return verdictOf(options, () => check(certificate).verdict);
}

/** Checks a result's certificate, and that what the result says is what the certificate proves. */
export function verifyResult(result: unknown, options: ControlOptions = {}): Verdict {
  return verdictOf(options, () => {
    const claims = asRecord(result, "the result");
    demand(claims.certificate !== undefined, "the result has no certificate");
    const { verdict, equation } = check(claims.certificate);
    const { group } = verdict;
    const proved: Record<string, () => unknown> = {
      polynomial: () => verdict.polynomial,
      field: () => verdict.field,
      degree: () => group.degree,
      order: () => (typeof claims.order === "bigint" ? verdict.order : String(verdict.order)),
      label: () => identify(group)?.label ?? null,
      transitive: () => group.isTransitive(),
      solvable: () => group.isSolvable(),
    };
    for (const [key, value] of Object.entries(proved)) {
      if (key in claims)
        demand(claims[key] === value(), `the certificate is for another "${key}": ${value()}`);
    }
    if ("factors" in claims) {
      const factors = equation.factors().map((factor) => factor.text);
      demand(
        JSON.stringify(claims.factors) === JSON.stringify(factors),
        `the certificate is for other "factors": ${factors.join(", ")}`,
      );
    }
    if ("generators" in claims) {
      demand(
        isSameGroup(readGenerators(claims.generators, group.degree), group),
        "the certificate is for other generators",
      );
    }
    return verdict;
  });
}

function verdictOf(options: ControlOptions, work: () => Valid): Verdict {
  try {
    return withControl(options, work);
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError)
      return { valid: false, reason: error.message };
    throw error;
  }
}

function check(value: unknown): { verdict: Valid; equation: Equation } {
  const certificate = asRecord(value, "the certificate");
  demand(certificate.format === FORMAT, "this is not a galoisjs certificate");
  demand(
    certificate.version === VERSION,
    `this release reads certificates of version ${VERSION} only`,
  );
  const polynomial = asText(certificate.polynomial, "the polynomial");
  const field = asText(certificate.field, "the field");
  const equation = readEquation(polynomial, field);
  demand(
    certificate.degree === equation.degree,
    `the polynomial has ${equation.degree} distinct roots`,
  );

  const group = provedGroup(equation, asRecord(certificate.proof, "the proof"));
  const order = group.order();
  demand(
    asBigint(certificate.order, "the order") === order,
    `the proof is for a group of order ${order}`,
  );
  demand(
    isSameGroup(readGenerators(certificate.generators, equation.degree), group),
    "the proof is for other generators",
  );
  return { verdict: { valid: true, polynomial, field, order, group }, equation };
}

function provedGroup(equation: Equation, proof: Record<string, unknown>): PermGroup {
  if (equation.base.isFinite) {
    demand(proof.method === "frobenius", "the proof does not fit a finite field");
    return cyclicOfType(equation.factors().map((factor) => factor.degree));
  }
  if (proof.method === "cycle-types") return checkCycleTypes(equation, proof);
  const ordering = readPoints(proof.rootOrder, equation.degree, "the order of the roots");
  demand(ordering.length === equation.degree, "the order of the roots leaves one out");
  if (proof.method === "descent") {
    return checkDescent(
      new Setting(equation.base, equation.restorePlace(proof.place as Json), ordering),
      proof,
    );
  }

  demand(
    proof.method === "fibre" && equation.restoreFibre,
    "the proof has no method that fits its field",
  );
  const fibre = equation.restoreFibre(proof.fibre as Json);
  const place = fibre.equation.restorePlace(proof.place as Json);
  const reduced = fibre.reduce(place);
  const groups = [
    checkDescent(
      new Setting(fibre.equation.base, place, ordering),
      asRecord(proof.arithmetic, "the proof over Q"),
    ),
    checkDescent(
      new Setting(reduced.equation.base, reduced.place, ordering),
      asRecord(proof.geometric, "the proof over GF(p)(t)"),
    ),
  ];
  return new PermGroup(
    equation.degree,
    groups.flatMap((group) => group.generators),
  );
}

function checkDescent(setting: Setting, proof: Record<string, unknown>): PermGroup {
  const { degree, place, ordering } = setting;
  let group = youngSubgroup(
    degree,
    place.parts().map((part) => part.map((root) => ordering.indexOf(root))),
  );
  for (const entry of asList(proof.chain, "the chain")) {
    const link = asRecord(entry, "a link of the chain");
    const subgroup = readGroup(link, degree);
    checkStep(setting, group, subgroup, link.witness);
    group = subgroup;
  }
  checkNoSubgroup(setting, group, proof);
  return group;
}

/** The same generators need no stabiliser chain, which matters in degree 1000. */
function isSameGroup(a: PermGroup, b: PermGroup): boolean {
  return JSON.stringify(a.generators) === JSON.stringify(b.generators) || a.equals(b);
}
