import type { Perm } from "@galoisjs/perm-groups";
import { type Child, choice, html, note, svg } from "../dom.js";
import { complex } from "../typeset.js";
import type { Numbering, Plane } from "../worker/roots.js";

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

/**
 * The roots in the complex plane. They have no numbers, and no generator is drawn on them, until
 * `number` is given a proved numbering. Complex conjugation needs none.
 */
export function rootsView(plane: Plane): {
  element: HTMLElement;
  number(numbering: Numbering): Child[];
} {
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
    ),
  );
  const items = roots.map(({ value }) => html("li", {}, complex(value)));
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
  if (conjugation && roots.some(({ real }) => !real)) {
    choices.append(choice("permutation", false, () => draw(conjugation), "complex conjugation"));
  }

  function number({ order, generators }: Numbering): Child[] {
    order.forEach((root, k) => {
      items[root].prepend(html("b", {}, `${k + 1}`), " ");
      list.append(items[root]);
      if (roots.length <= MOST_LABELS) marks[root].append(svg("text", {}, `${k + 1}`));
    });
    const moving = generators.filter(({ perm }) => perm.some((image, k) => image !== k));
    const options = moving.map(({ text, perm }, i) => {
      const onPlane = [...perm];
      for (const [k, image] of perm.entries()) onPlane[order[k]] = order[image];
      if (i === 0) draw(onPlane);
      const caption = text.length > LONGEST_CAPTION ? `generator ${i + 1}` : text;
      return choice("permutation", i === 0, () => draw(onPlane), caption);
    });
    choices.prepend(...options);
    return [note("The roots are numbered as the generators move them. This is proved.")];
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
  const element = html("div", {}, choices, html("div", { class: "figure" }, figure, list));
  return { element, number };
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
