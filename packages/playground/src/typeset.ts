import katex from "katex";
import { html } from "./dom.js";

/** KaTeX works on the main thread, so longer formulas are shown as text. */
const LONGEST_TYPESET = 1500;
const LONGEST_TEXT = 20_000;
const LONGEST_NUMBER = 60;

export function math(latex: string): HTMLElement {
  const element = html("span", { class: "math" });
  katex.render(latex, element, { throwOnError: false, strict: "ignore", trust: false });
  return element;
}

export function code(text: string): HTMLElement {
  const hidden = text.length - LONGEST_TEXT;
  const rest = hidden > 0 && ` … and ${hidden} more characters`;
  return html("code", { class: "long" }, text.slice(0, LONGEST_TEXT), rest);
}

/** A polynomial as the library prints it. */
export function polynomial(text: string): HTMLElement {
  if (text.length > LONGEST_TYPESET) return code(text);
  return math(text.replace(/\^(\d+)/g, "^{$1}").replaceAll("*", "\\,"));
}

/** `Q`, `GF(9)(t)` or `Q[a]/(a^2 - 2)`. */
export function field(name: string): HTMLElement {
  if (name.length > LONGEST_TYPESET) return code(name);
  return polynomial(name.replace(/^Q/, "\\mathbb{Q}").replace(/^GF\((\d+)\)/, "\\mathbb{F}_{$1}"));
}

/** A group's name, with the subscripts and signs of print. */
export function groupName(name: string): HTMLElement {
  const parts = name
    .replaceAll(" x ", " × ")
    .split(/((?<=\b(?:[ACDFMQSV]|SD|QD))\d+|\^\d+)/)
    .map((part, i) => {
      if (i % 2 === 0) return part;
      return part[0] === "^" ? html("sup", {}, part.slice(1)) : html("sub", {}, part);
    });
  return html("span", { class: "name" }, ...parts);
}

/** Text with its very long numbers cut short. */
export const abridged = (text: string): string =>
  text.replace(/\d+/g, (digits) =>
    digits.length > LONGEST_NUMBER ? `${digits.slice(0, 12)}… (${digits.length} digits)` : digits,
  );

export const integer = (n: bigint): string =>
  `${n}`.length > LONGEST_NUMBER ? abridged(`${n}`) : n.toLocaleString("en");

/** A number as `formatComplex` prints it. */
export const complex = (text: string): string => text.replace("*I", "i").replaceAll("-", "−");

/** A message of the library, which has no stop, and starts in lower case or with a formula. */
export const sentence = (text: string): string =>
  `${abridged(text).replace(/^(?:[a-z](?=[a-z])|a(?= [a-z]))/, (first) => first.toUpperCase())}.`;
