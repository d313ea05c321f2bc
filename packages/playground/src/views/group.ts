import type { GaloisGroupResult } from "@galoisjs/galois/async";
import { type Child, facts, html, note } from "../dom.js";
import { code, field, groupName, integer, polynomial, sentence } from "../typeset.js";

const MOST_FACTORS = 24;

export function groupView(group: GaloisGroupResult): Child[] {
  const { degree, factors, label, proof } = group;
  const badge = (text: string, kind = ""): HTMLElement =>
    html("span", { class: `badge ${kind}` }, text);
  const action = `${group.transitive ? "transitive" : "intransitive"} on ${degree} root${degree === 1 ? "" : "s"}`;
  return [
    html(
      "div",
      { class: "headline" },
      html("strong", { id: "name" }, groupName(group.name)),
      html("span", {}, "of order ", html("b", { id: "order" }, integer(group.order))),
      html("span", { id: "proof", class: `badge ${proof}` }, proof),
      label && badge(label, "label"),
      badge(group.solvable ? "solvable" : "not solvable"),
      badge(action),
    ),
    facts([
      ["Polynomial", html("span", {}, polynomial(group.polynomial), " over ", field(group.field))],
      ["Factors", factors && factorList(factors)],
      ["Generators", code(group.generators.join(",  "))],
    ]),
    ...(group.unproved ?? []).map((step) => note(sentence(`not proved: ${step}`))),
  ];
}

function factorList(factors: readonly string[]): HTMLElement {
  if (factors.length > MOST_FACTORS) return code(factors.join(",  "));
  return html("span", {}, ...factors.flatMap((factor, i) => [i > 0 && ", ", polynomial(factor)]));
}
