import { library } from "../../tooling/presets/tsup.mjs";

export default library(["src/index.ts", "src/complex.ts", "src/triangular.ts", "src/internal.ts"]);
