import type { Answer } from "../polynomials.js";
import { galois, recordsOf, run } from "../processes.js";
import { agree, formatSeconds, type Suite } from "../suite.js";

export const coldStart: Suite = function* ({ quick }) {
  const repeat = quick ? 3 : 21;
  const bare = run([process.execPath, "-e", "0"], { repeat });
  for (const [polynomial, label] of [
    ["x^5-x-1", "5T5"],
    ["x^8-2", "8T8"],
  ]) {
    const us = galois(["--json", polynomial], { repeat });
    agree(polynomial, [`${recordsOf<Answer>(us)[0].label}`], [label]);
    const note = `${formatSeconds(us.seconds - bare.seconds)} more; median of ${repeat}`;
    yield { work: `\`galois "${polynomial}"\`, cold`, us, beside: ["`node -e 0`", bare], note };
  }
};
