import { galoisExtension } from "@galoisjs/galois/async";
import { expect, test } from "vitest";
import { splittingLattice } from "../lattices.js";
import { layOut } from "./lattice-layout.js";

test.each(["x^5 - 5x + 12", "x^4 + 8x + 12", "x^6 - 2"])(
  "no edge runs behind a field of %s",
  async (f) => {
    const { places, edges, width } = layOut(await splittingLattice(await galoisExtension(f), {}));
    expect(edges.some(({ path }) => path.length > 2)).toBe(true);
    for (const { ends, path } of edges) {
      expect([path.at(-1), path[0]]).toEqual(ends.map((i) => places[i]));
      expect(path.map(({ row }) => row - path[0].row)).toEqual([...path.keys()]);
      for (const lane of path.slice(1, -1)) {
        for (const { across } of places.filter(({ row }) => row === lane.row)) {
          expect(width * Math.abs(across - lane.across)).toBeGreaterThan(0.5);
        }
      }
    }
  },
);
