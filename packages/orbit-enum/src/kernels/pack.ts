import { identity, isYoung, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import { chainOf } from "@galoisjs/perm-groups/internal";
import { movedOrbits } from "../canonical/greatest-image.js";
import { parentsOf } from "../canonical/parents.js";

/** Up to this order it is quicker to try every element than to search the chain. */
export const LISTED_ORDER = 64n;

/** The bytes that a vector or a permutation takes in the kernels. */
export const strideOf = (G: PermGroup): number => Math.max(16, (G.degree + 15) & ~15);

/** The bytes that assembly/group.ts reads. A product of symmetric groups needs only its parents. */
export function packGroup(G: PermGroup): Uint8Array {
  const n = G.degree;
  const stride = strideOf(G);
  const setSize = 8 * Math.ceil(stride / 64);
  const young = isYoung(G);
  const elements = !young && G.order() <= LISTED_ORDER ? [...G.elements()].slice(1) : [];
  const base = young || elements.length > 0 ? [] : chainOf(G).base;
  const header = new Uint32Array(8 * (base.length + 2));
  const parts: Uint8Array[] = [];
  let size = header.byteLength;

  function append(bytes: Uint8Array): number {
    parts.push(bytes);
    size += bytes.length;
    return size - bytes.length;
  }

  function appendRows(rows: readonly (readonly number[])[]): number {
    const bytes = new Uint8Array(rows.length * stride);
    const padding = identity(stride);
    for (const [k, row] of rows.entries()) {
      bytes.set(padding, k * stride);
      bytes.set(row, k * stride);
    }
    return append(bytes);
  }

  function setOf(points: readonly number[]): Uint8Array {
    const bytes = new Uint8Array(setSize);
    for (const point of points) bytes[point >> 3] |= 1 << (point & 7);
    return bytes;
  }

  header.set([
    n,
    stride,
    base.length,
    elements.length,
    appendRows(elements),
    appendRows([parentsOf(G)]),
  ]);
  for (const [level, point] of base.entries()) {
    const orbits = movedOrbits(G, level);
    const basic = orbits[0];
    const transversal: Perm[] = basic.map((image) => chainOf(G).table.transversal(point, image));
    const at = [point, basic.length, appendRows([basic]), appendRows(transversal)];
    const moved = new Set(orbits.flat());
    at.push(append(setOf(identity(n).filter((other) => !moved.has(other)))));
    for (const orbit of orbits) {
      const length = new Uint8Array(setSize);
      length.set([orbit.length & 255, orbit.length >> 8]);
      append(length);
      append(setOf(orbit));
      for (let count = 0; count <= orbit.length; count++) append(setOf(orbit.slice(0, count)));
    }
    header.set([...at, size], 8 * (level + 1));
  }
  header[8 * (base.length + 1)] = stride;

  const packed = new Uint8Array(size);
  let offset = 0;
  for (const part of [new Uint8Array(header.buffer), ...parts]) {
    packed.set(part, offset);
    offset += part.length;
  }
  return packed;
}
