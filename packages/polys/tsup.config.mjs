import { library } from "../../tooling/presets/tsup.mjs";

export default library(
  "index complex integers linear padic triangular univariate internal"
    .split(" ")
    .map((name) => `src/${name}.ts`),
);
