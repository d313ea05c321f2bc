import type { Lattice } from "../lattices.js";

export interface Place {
  /** From the bottom. */
  readonly row: number;
  /** From 0 at the left to 1 at the right. */
  readonly across: number;
}

export interface Layout {
  /** The degree of each row. */
  readonly degrees: readonly number[];
  readonly places: readonly Place[];
  /** For each inclusion, a place in every row from the smaller field to the larger. */
  readonly edges: readonly { readonly ends: readonly number[]; readonly path: readonly Place[] }[];
  /** The least width that holds every row, in widths of a field. */
  readonly width: number;
}

interface Slot {
  readonly row: number;
  readonly width: number;
  readonly below: Set<Slot>;
  readonly above: Set<Slot>;
  across: number;
}

const LANE_WIDTH = 0.2;
const SWEEPS = 5;
const ATTEMPTS = 12;

/**
 * A row for each degree. An edge that ran behind a field would look like an inclusion, so the edges
 * that rise from one field share a lane of their own in each row that they pass.
 */
export function layOut({ fields }: Lattice): Layout {
  const degrees = [...new Set(fields.map(({ degree }) => degree))].sort((a, b) => a - b);
  const rows = degrees.map((): Slot[] => []);
  const addSlot = (row: number, width: number): Slot => {
    const slot: Slot = { row, width, below: new Set(), above: new Set(), across: 0.5 };
    rows[row].push(slot);
    return slot;
  };
  const places = fields.map(({ degree }) => addSlot(degrees.indexOf(degree), 1));
  const lanes = places.map((place) => [place]);
  const edges = fields.flatMap(({ contains }, i) =>
    contains.map((j) => {
      const [lane, from] = [lanes[j], places[j].row];
      const rise = places[i].row - from;
      while (lane.length < rise) lane.push(addSlot(from + lane.length, LANE_WIDTH));
      const path = [...lane.slice(0, rise), places[i]];
      for (let k = 0; k < rise; k++) {
        path[k].above.add(path[k + 1]);
        path[k + 1].below.add(path[k]);
      }
      return { ends: [i, j], path };
    }),
  );
  const width = Math.max(...rows.map(widthOf));
  untangle(rows, width);
  return { degrees, places, edges, width };
}

const widthOf = (row: readonly Slot[]): number => row.reduce((sum, { width }) => sum + width, 0);

/** Sweeps up and down from a few starting orders, and keeps the one with the most upright edges. */
function untangle(rows: readonly Slot[][], width: number): void {
  const slots = rows.flat();
  const attempts = Array.from({ length: ATTEMPTS }, (_, attempt) => {
    for (const row of rows) row.push(...row.splice(0, attempt % row.length));
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      if (sweep % 2 === 0) for (const row of rows) arrange(row, "below", width);
      else for (const row of rows.toReversed()) arrange(row, "above", width);
    }
    const slant = slots
      .flatMap(({ across, above }) => [...above].map((other) => (other.across - across) ** 2))
      .reduce((sum, square) => sum + square, 0);
    return { slant, across: slots.map(({ across }) => across) };
  });
  const best = attempts.reduce((a, b) => (b.slant < a.slant ? b : a));
  for (const [i, slot] of slots.entries()) slot.across = best.across[i];
}

/** Sorting a row by the mean place of each slot's neighbours undoes most crossings. */
function arrange(row: Slot[], side: "below" | "above", width: number): void {
  for (const slot of row) {
    const neighbours = [...slot[side]];
    if (neighbours.length === 0) continue;
    slot.across = neighbours.reduce((sum, { across }) => sum + across, 0) / neighbours.length;
  }
  row.sort((a, b) => a.across - b.across);
  const spare = (width - widthOf(row)) / row.length;
  let left = 0;
  for (const slot of row) {
    slot.across = (left + (slot.width + spare) / 2) / width;
    left += slot.width + spare;
  }
}
