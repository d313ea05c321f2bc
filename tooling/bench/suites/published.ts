// The examples over Q of Elsenhans, "Improved methods for the construction of relative invariants
// for permutation groups", section 11, beside the times that it prints for Magma 2.20.
import { groupsOf, labelsOf } from "../polynomials.js";
import { agree, formatSeconds, type Suite } from "../suite.js";

const EXAMPLES: readonly { polynomial: string; label?: string; seconds: number }[] = [
  { polynomial: "x^21+x^3+8", label: "21T138", seconds: 0.7 },
  { polynomial: "x^24+x^3+8", label: "24T24648", seconds: 1.2 },
  { polynomial: "x^24+x^4+16", label: "24T21844", seconds: 2.0 },
  { polynomial: "x^27+x^3+8", label: "27T2357", seconds: 2.4 },
  { polynomial: "x^28+x^4-16", label: "28T1610", seconds: 3.2 },
  { polynomial: "x^30+x^3+8", label: "30T5396", seconds: 3.8 },
  { polynomial: "x^20-308*x^16+33396*x^12-1554608*x^8+28579232*x^4-113379904", seconds: 0.85 },
];

export const published: Suite = function* ({ quick }) {
  for (const { polynomial, label, seconds } of EXAMPLES.slice(0, quick ? 1 : undefined)) {
    const run = groupsOf([polynomial], 1, { repeat: quick ? 1 : 3 });
    const [answer] = run.answers;
    if (label) agree(polynomial, labelsOf(run), [label]);
    yield {
      work: `\`${polynomial}\`, by its \`ms\``,
      us: { seconds: answer.ms / 1000, megabytes: run.megabytes },
      beside: ["Magma 2.20, on an older machine", { seconds }],
      note: `${answer.label}, ${answer.proof}; whole process ${formatSeconds(run.seconds)}`,
    };
  }
};
