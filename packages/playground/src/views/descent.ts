import { type Child, html } from "../dom.js";
import { abridged } from "../typeset.js";

export function descentView(paragraphs: readonly string[]): Child[] {
  const items = paragraphs.map(abridged).map((paragraph) => {
    const [, heading, reason] = /^(Step \d+: .*?; index \d+\.) (.*)$/s.exec(paragraph) ?? [];
    if (!heading) return html("li", {}, paragraph);
    return html("li", { class: "step" }, html("b", {}, heading), " ", reason);
  });
  return [html("ol", { class: "descent" }, ...items)];
}
