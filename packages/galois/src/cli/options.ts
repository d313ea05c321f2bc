// The inputs and options that several commands share.

import { polynomialAsRead } from "@galoisjs/galois";
import { parseCoefficientField } from "@galoisjs/polys";
import type { InputSpec, OptionSpec } from "./command.js";

export const POLYNOMIAL: InputSpec = {
  name: "polynomial",
  notation: "polynomial",
  description:
    'a polynomial, such as "x^5 - 5*x + 12", or its coefficients, such as [12,-5,0,0,0,1]',
  headers: [
    "polynomial",
    "polynomials",
    "defining polynomial",
    "minimal polynomial",
    "poly",
    "pol",
    "minpoly",
    "coefficients",
    "coeffs",
    "equation",
    "f(x)",
    "f",
  ],
  isOneInput: (list) => /^\[[-+\d\s.,/eE]*\]$/.test(list),
  options: [
    { flags: "--descending", description: "lists of coefficients begin with the leading one" },
  ],
  check: ({ field = "Q" }: { field?: string }) => void parseCoefficientField(field),
  prepare(input, options: { field?: string; descending?: boolean }) {
    if (!options.descending) return input;
    const read = polynomialAsRead(input, { field: options.field, descending: true });
    options.field = read.field;
    return read.polynomial;
  },
};

export const GROUP: InputSpec = {
  name: "group",
  notation: "group",
  description: 'a group: 8T18, 16.8, S6, SD16, GL(2,3), or generators, such as "(1,2,3),(1,2)"',
  headers: ["group", "groups", "generators", "gens", "label"],
  // Cycles or lists of images, where ["(1,2)", "(1,2,3)"] is one group with two generators.
  isOneInput: (list) => /^[[\]()\d\s,]*$/.test(list),
};

export function integerFrom(least: number, most = Number.MAX_SAFE_INTEGER) {
  return (text: string): number => {
    const value = /^[-+]?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new Error(`Give an integer from ${least} to ${most}.`);
  };
}

export const FIELD: OptionSpec = {
  flags: "--field <K>",
  description: 'the base field: Q (default), "Q[a]/(a^2-2)", "Q(t)", "C(t)", "GF(9)" or "GF(2)(t)"',
};

export const DEGREE: OptionSpec = {
  flags: "--degree <N>",
  description: "the number of points, if more than the generators move",
  parse: integerFrom(1),
};
