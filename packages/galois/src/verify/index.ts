import type { PermGroup } from "@galoisjs/perm-groups";
import {
  type ControlOptions,
  checkOptions,
  InputError,
  LimitError,
  parseCoefficientField,
  withControl,
} from "@galoisjs/polys";
import { FORMAT, VERSION } from "../certificate/format.js";
import { withJson } from "../json.js";
import { Claims, demand } from "./claims.js";
import { readEquation } from "./equation.js";
import { checkAutomorphisms } from "./methods/automorphisms.js";
import { checkCycleTypes } from "./methods/cycle-types.js";
import { checkDescent } from "./methods/descent.js";
import { checkDickson } from "./methods/dickson.js";
import { checkDivision } from "./methods/division.js";
import { checkFibre } from "./methods/fibre.js";
import { checkFrobenius } from "./methods/frobenius.js";
import { checkKummer } from "./methods/kummer.js";
import { checkLargeFactor } from "./methods/large-factor.js";
import type { Method, Theorem } from "./methods/method.js";
import { checkModular } from "./methods/modular.js";
import { checkMonodromy, checkSymmetricMonodromy } from "./methods/monodromy.js";
import { checkCyclotomic, checkRationalRoots } from "./methods/products.js";
import { checkCompositum, checkModel, checkWreath } from "./methods/subfields.js";
import { checkSubsets } from "./methods/subsets.js";
import { checkMonodromyStatements } from "./monodromy.js";
import { checkStatements } from "./statements.js";

export type Verdict =
  | {
      readonly valid: true;
      readonly polynomial: string;
      readonly field: string;
      readonly order: bigint;
      readonly group: PermGroup;
      /** The paths of the fields that the verdict says nothing about, such as "explanation". */
      readonly unchecked: readonly string[];
    }
  | { readonly valid: false; readonly reason: string };

const METHODS = new Map<unknown, Method>([
  ["frobenius", checkFrobenius],
  ["cycle-types", checkCycleTypes],
  ["descent", checkDescent],
  ["automorphisms", checkAutomorphisms],
  ["dickson", checkDickson],
  ["kummer", checkKummer],
  ["model", checkModel],
  ["wreath", checkWreath],
  ["compositum", checkCompositum],
  ["subsets", checkSubsets],
  ["division", checkDivision],
  ["modular", checkModular],
  ["cyclotomic", checkCyclotomic],
  ["rational-roots", checkRationalRoots],
  ["fibre", checkFibre],
  ["large-factor", checkLargeFactor],
]);

const METHODS_OVER_COMPLEX = new Map<unknown, Method>([
  ["cycle-types", checkSymmetricMonodromy],
  ["modular", checkModular],
  ["monodromy", checkMonodromy],
]);

/** A tower of subfields halves its degree at each step, so no true certificate comes near this. */
const MOST_DEPTH = 100;

/** Checks a certificate, from parsed JSON of any shape. */
export function verifyCertificate(certificate: unknown, options: ControlOptions = {}): Verdict {
  checkOptions("verifyCertificate", options, {}, arguments);
  return verdictOn(certificate, options, checkCertificate);
}

/** Checks a result's certificate, and that what the result says is what the certificate proves. */
export function verifyResult(result: unknown, options: ControlOptions = {}): Verdict {
  checkOptions("verifyResult", options, {}, arguments);
  return verdictOn(result, options, (claims) => {
    demand(claims.has("certificate"), "the result has no certificate");
    const theorem = checkCertificate(claims.record("certificate"));
    checkStatements(claims, theorem);
    checkMonodromyStatements(claims, theorem);
    if (claims.take("proof") !== "proved") claims.leave("proof");
    return theorem;
  });
}

function verdictOn(
  value: unknown,
  options: ControlOptions,
  check: (claims: Claims) => Theorem,
): Verdict {
  try {
    return withControl(options, () => {
      const claims = new Claims(value, "");
      const { polynomial, field, group } = check(claims);
      const [order, unchecked] = [group.order(), claims.unchecked()];
      const json = { valid: true, polynomial, field, order: `${order}`, unchecked } as const;
      return withJson({ ...json, order, group }, () => json);
    });
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError)
      return { valid: false, reason: error.message };
    throw error;
  }
}

function checkCertificate(certificate: Claims, depth = 0): Theorem {
  demand(depth <= MOST_DEPTH, `certificates lie more than ${MOST_DEPTH} deep inside each other`);
  demand(certificate.take("format") === FORMAT, "this is not a galoisjs certificate");
  demand(
    certificate.take("version") === VERSION,
    `this release reads certificates of version ${VERSION} only`,
  );
  const [polynomial, field] = [certificate.text("polynomial"), certificate.text("field")];
  const equation = readEquation(polynomial, parseCoefficientField(field));
  demand(
    certificate.take("degree") === equation.degree,
    `the polynomial has ${equation.degree} distinct roots`,
  );
  demand(
    certificate.has("order") && certificate.has("generators"),
    "the certificate does not give its group",
  );
  const proof = certificate.record("proof");
  const { isComplex } = equation.over;
  demand(!isComplex || depth === 0, "a certificate inside another is over C(t)");
  const method = (isComplex ? METHODS_OVER_COMPLEX : METHODS).get(proof.take("method"));
  demand(method, `the proof has no known method${isComplex ? " that holds over C(t)" : ""}`);
  const theorem = {
    polynomial,
    field,
    equation,
    ...method(equation, proof, (rest) => checkCertificate(rest, depth + 1)),
  };
  checkStatements(certificate, theorem);
  return theorem;
}
