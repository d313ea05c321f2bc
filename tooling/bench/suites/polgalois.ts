// Degrees up to 11, beside PARI.
import { evenSample } from "../../cases/rows.js";
import { expand, reciprocal, substitute } from "../../cases/transforms.js";
import {
  groupsOf,
  labelsOf,
  pariGroupsOf,
  randomPolynomials,
  samplesOfDegrees,
} from "../polynomials.js";
import { linesOf } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";

const IMAGES = ["x", "x+1", "x-1", "x+2", "x-2", "x+3", "2*x+1", "3*x-1"];

function tenTransforms(polynomial: string): string[] {
  const affine = IMAGES.map((image) => expand(substitute(polynomial, image)));
  return [...affine, ...[affine[3], affine[5]].flatMap((f) => reciprocal(f) ?? [])];
}

function compare(kind: string, polynomials: readonly string[]): Row {
  const work = `${polynomials.length.toLocaleString("en")} ${kind}`;
  const us = groupsOf(polynomials);
  const pari = pariGroupsOf(polynomials);
  if (pari) agree(work, labelsOf(us), linesOf(pari));
  return { work, us, beside: ["PARI `polgalois`", pari] };
}

export const polgalois: Suite = function* ({ quick, cases }) {
  const samples = evenSample(samplesOfDegrees(cases, 2, 11), quick ? 20 : Number.POSITIVE_INFINITY);
  const ofDegree = (degree?: number): string[] =>
    samples.filter((s) => s.degree === (degree ?? s.degree)).map((s) => s.polynomial);
  const transformed = (degree?: number): string[] => [
    ...new Set(ofDegree(degree).flatMap(tenTransforms)),
  ];

  yield compare("polynomials of degree 2 to 11", ofDegree());
  yield compare("polynomials: those, in ten transforms", transformed());
  for (const degree of quick ? [] : [8, 9, 10, 11]) {
    if (ofDegree(degree).length > 0)
      yield compare(`of them, of degree ${degree}`, transformed(degree));
  }
  yield compare(
    "random polynomials of degree 5 to 11",
    randomPolynomials(quick ? 500 : 20_000, 5, 11),
  );
};
