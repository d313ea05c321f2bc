import { library } from "../../tooling/presets/tsup.mjs";

export default library({
  index: "src/index.ts",
  async: "src/async.ts",
  "async-worker": "src/async/worker.ts",
});
