import type { Batch } from "@galoisjs/orbit-enum";
import type { StreamOptions } from "../command.js";

const [ZERO, NEWLINE, SPACE, COMMA, OPEN, CLOSE] = [48, 10, 32, 44, 91, 93];

/** The lines of text or CSV, two entries at a step; null if an entry has more than one digit. */
function digitLines(entries: Uint8Array, degree: number, separator: number): Uint8Array | null {
  const bytes = new Uint8Array(2 * entries.length);
  const view = new DataView(bytes.buffer);
  const blank = (ZERO | (separator << 8)) * 0x10001;
  // Adding 6 carries into the fifth bit from 10 on.
  let carries = 0;
  let at = 0;
  for (; at + 1 < entries.length; at += 2) {
    const pair = entries[at] | (entries[at + 1] << 16);
    carries |= pair + 0x60006;
    view.setUint32(2 * at, blank + pair, true);
  }
  if (at < entries.length) {
    carries |= entries[at] + 6;
    view.setUint16(2 * at, blank + entries[at], true);
  }
  if (carries & ~0xf000f) return null;
  for (let end = 2 * degree - 1; end < bytes.length; end += 2 * degree) bytes[end] = NEWLINE;
  return bytes;
}

/** One vector a line, as bytes: `2 0 1`, or `2,0,1` in CSV, or `[2,0,1]` in JSON. */
export function formatBatch({ count, entries }: Batch, style: StreamOptions["style"]): Uint8Array {
  const degree = count === 0 ? 0 : entries.length / count;
  const separator = style === "text" ? SPACE : COMMA;
  const json = style === "json";
  const isBytes = entries instanceof Uint8Array;
  const short = isBytes && !json && degree > 0 && digitLines(entries, degree, separator);
  if (short) return short;
  const widest = isBytes ? 3 : 16;
  const bytes = new Uint8Array(count * (degree * (widest + 1) + 3));
  let end = 0;
  for (let row = 0, at = 0; row < count; row++) {
    if (json) bytes[end++] = OPEN;
    for (let i = 0; i < degree; i++) {
      const entry = entries[at++];
      if (entry < 10) bytes[end++] = ZERO + entry;
      else {
        const digits = `${entry}`;
        for (let k = 0; k < digits.length; k++) bytes[end++] = digits.charCodeAt(k);
      }
      bytes[end++] = separator;
    }
    if (degree > 0) end--;
    if (json) bytes[end++] = CLOSE;
    bytes[end++] = NEWLINE;
  }
  return bytes.subarray(0, end);
}
