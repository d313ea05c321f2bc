import { formatPerm, type Perm } from "@galoisjs/perm-groups";
import { choice, html, svg } from "../dom.js";
import type { Plane } from "../plane.js";
import { complex } from "../typeset.js";

/** The drawing's units, from its centre: to the farthest root, and to its edge. */
const REACH = 140;
const EDGE = 170;
/** More roots than this are drawn as dots, too small for their numbers. */
const MOST_LABELS = 40;
const LONGEST_CAPTION = 36;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The roots in the complex plane. With `generators`, they are in the order that those move. */
export function rootsView(plane: Plane, generators?: readonly Perm[]): HTMLElement {
  const { roots, conjugation } = plane;
  const points = roots.map(({ x, y }) => ({ x: REACH * x, y: -REACH * y }));
  const size = roots.length > MOST_LABELS ? 3 : roots.length > 16 ? 8 : 11;
  const arrows = svg("g", { class: "arrows" });
  const marks = roots.map(({ value, real }, i) =>
    svg(
      "g",
      { class: real ? "root real" : "root", transform: `translate(${points[i].x} ${points[i].y})` },
      svg("title", {}, complex(value)),
      svg("circle", { r: size }),
      generators && roots.length <= MOST_LABELS && svg("text", {}, `${i + 1}`),
    ),
  );
  const items = roots.map(({ value }, i) =>
    html("li", {}, ...(generators ? [html("b", {}, `${i + 1}`), " "] : []), complex(value)),
  );
  const list = html("ul", { class: "values" }, ...items);
  const choices = html("div", {
    class: "choices",
    role: "radiogroup",
    "aria-label": "Permutation",
  });

  const draw = (perm: Perm): void =>
    arrows.replaceChildren(
      ...perm.flatMap((to, from) => (to === from ? [] : arrow(points[from], points[to], size))),
    );
  const moving = generators?.filter((perm) => perm.some((image, k) => image !== k)) ?? [];
  for (const [i, perm] of moving.entries()) {
    const text = formatPerm(perm);
    const caption = text.length > LONGEST_CAPTION ? `generator ${i + 1}` : text;
    choices.append(choice("permutation", i === 0, () => draw(perm), caption));
    if (i === 0) draw(perm);
  }
  if (conjugation && roots.some(({ real }) => !real)) {
    choices.append(choice("permutation", false, () => draw(conjugation), "complex conjugation"));
  }

  const real = roots.filter((root) => root.real).length;
  const figure = svg(
    "svg",
    {
      class: "plane",
      viewBox: `${-EDGE} ${-EDGE} ${2 * EDGE} ${2 * EDGE}`,
      role: "img",
      "aria-label": `${roots.length} roots in the complex plane, ${real} of them real`,
    },
    axes(plane),
    arrows,
    ...marks,
  );
  return html("div", {}, choices, html("div", { class: "figure" }, figure, list));
}

function axes({ hasOrigin, radius }: Plane): SVGElement {
  return svg(
    "g",
    { class: "axes" },
    svg("path", { d: `M${-EDGE} 0H${EDGE}${hasOrigin ? `M0 ${-EDGE}V${EDGE}` : ""}` }),
    svg("text", { x: EDGE - 14, y: -6 }, "Re"),
    hasOrigin && svg("text", { x: 5, y: 10 - EDGE }, "Im"),
    radius !== "0" && svg("circle", { r: REACH }),
    radius !== "0" && svg("text", { x: -EDGE, y: EDGE - 4 }, `circle of radius ${radius}`),
  );
}

/** An arc that bends to its left, so that the two arrows of a transposition lie apart. */
function arrow(from: Point, to: Point, margin: number): SVGElement[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  if (length === 0) return [];
  const bend = Math.max(0.16, (2.5 * margin) / length);
  const control = { x: from.x + dx / 2 + bend * dy, y: from.y + dy / 2 - bend * dx };
  const [start, end] = [from, to].map((point) => {
    const share = (margin + 2) / Math.hypot(control.x - point.x, control.y - point.y);
    return {
      x: point.x + share * (control.x - point.x),
      y: point.y + share * (control.y - point.y),
    };
  });
  const angle = (Math.atan2(end.y - control.y, end.x - control.x) * 180) / Math.PI;
  return [
    svg("path", { d: `M${start.x} ${start.y}Q${control.x} ${control.y} ${end.x} ${end.y}` }),
    svg("polygon", {
      points: "1,0 -7,3.5 -7,-3.5",
      transform: `translate(${end.x} ${end.y}) rotate(${angle})`,
    }),
  ];
}
