import { library } from "../../tooling/presets/tsup.mjs";

export default library(["src/index.ts"]);
