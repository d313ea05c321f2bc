import { conjugate, cycles, inverse, multiply, type Perm, sign } from "@galoisjs/perm-groups";
import { decodePerms, encodePoints } from "../../packages/perm-groups/src/series/simple/format.js";

/** As `encodePoints`, with the short forms for a cycle of consecutive points. */
function encodeRuns(g: Perm): string {
  let run = 0;
  const tokens = g.map((image, i) => {
    const first = i - run;
    run = image === i + 1 ? run + 1 : 0;
    return run > 0 ? "." : image === first ? "!" : encodePoints([image]);
  });
  return tokens.join("");
}

/** An even permutation after which the cycles of g, but for the last two points, are runs. */
function straightening(g: Perm): Perm {
  const order = [...cycles(g).flat(), ...g.filter((image, i) => image === i)];
  if (sign(order) < 0) order.push(...order.splice(-2, 1));
  return inverse(order);
}

/** The same classes of subgroups of An, each as the conjugate whose first generator is shortest. */
export function compactClasses(text: string, n: number): string {
  const swap = Array.from({ length: n }, (_, i) => (i < 2 ? 1 - i : i));
  const entries = text.split(";").map((entry) => {
    if (entry === "") return entry;
    const [order, masks, listed, t] = entry.split(" ");
    const generators = decodePerms(listed, n);
    const c = straightening(generators[0]);
    const odd = t !== "-" && conjugate(multiply(decodePerms(t, n)[0], swap), c);
    const moved = generators.map((g) => encodeRuns(conjugate(g, c))).join("");
    return [order, masks, moved, odd ? encodeRuns(multiply(odd, swap)) : t].join(" ");
  });
  return entries.join(";");
}
