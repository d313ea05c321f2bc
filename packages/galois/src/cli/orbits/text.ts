import type { Batch } from "@galoisjs/orbit-enum";
import type { StreamOptions } from "../command.js";

const [ZERO, NEWLINE, SPACE, COMMA, OPEN, CLOSE] = [48, 10, 32, 44, 91, 93];

/** One vector a line, as bytes: `2 0 1`, or `2,0,1` in CSV, or `[2,0,1]` in JSON. */
export function formatBatch({ count, entries }: Batch, style: StreamOptions["style"]): Uint8Array {
  const degree = count === 0 ? 0 : entries.length / count;
  const separator = style === "text" ? SPACE : COMMA;
  const json = style === "json";
  const widest = entries instanceof Uint8Array ? 3 : 16;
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
