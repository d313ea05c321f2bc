// Linear codes, beside GAP's GUAVA package, on the same generator matrices.
import { golayCode, LinearCode, quadraticResidueCode, reedMullerCode } from "@galoisjs/codes-f2f3";
import { Random } from "@galoisjs/polys";
import { gap, linesOf, node } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";

/** Our expression and GUAVA's for one line of output about the code C. */
const TASKS = {
  "minimum distance": ["codes.minimumDistance(C)", "MinimumWeight(C)"],
  "weight enumerator": [
    "codes.weightEnumerator(C).join()",
    "JoinStringsWithSeparator(List(WeightDistribution(C), String))",
  ],
  "automorphism group": ["codes.automorphismGroup(C).order()", "Size(AutomorphismGroup(C))"],
};

function compare(task: keyof typeof TASKS, kind: string, code: LinearCode): Row {
  const { q, length, dimension } = code;
  const work = `${task} of ${kind} [${length}, ${dimension}] code over F${q}`;
  const matrix = JSON.stringify(code.generatorMatrix());
  const [ours, theirs] = TASKS[task];
  const us = node(`const codes = await library("codes-f2f3");
    const C = new codes.LinearCode(${q}, ${length}, ${matrix});
    console.log(String(${ours}));`);
  const guava = gap(
    `if LoadPackage("guava", false) <> true then QuitGap(); fi;
    C := GeneratorMatCode(${matrix} * Z(${q})^0, GF(${q}));;
    Print(${theirs}, "\\n");`,
    { limit: 120 },
  );
  const answer = guava && !guava.timedOut ? linesOf(guava).slice(-1) : [];
  if (answer.length > 0) agree(work, linesOf(us), answer);
  return { work, us, beside: ["GAP GUAVA", guava?.timedOut || answer.length > 0 ? guava : null] };
}

function randomCode(q: 2 | 3, length: number, dimension: number): LinearCode {
  const rng = new Random(length);
  const row = (): number[] => Array.from({ length }, () => rng.below(q));
  return new LinearCode(q, length, Array.from({ length: dimension }, row));
}

export const codes: Suite = function* ({ quick }) {
  yield compare(
    "minimum distance",
    "a random",
    quick ? randomCode(2, 60, 30) : randomCode(2, 128, 64),
  );
  yield compare("weight enumerator", "a random", randomCode(2, 64, quick ? 20 : 30));
  yield compare("automorphism group", "the Golay", golayCode(2).extended());
  if (quick) return;
  yield compare(
    "minimum distance",
    "the quadratic residue",
    quadraticResidueCode(2, 103).extended(),
  );
  yield compare("minimum distance", "a random", randomCode(3, 64, 32));
  yield compare("weight enumerator", "a random", randomCode(3, 48, 18));
  yield compare("automorphism group", "the Reed-Muller", reedMullerCode(2, 6));
};
