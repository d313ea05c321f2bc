#!/usr/bin/env node
const { join } = require("node:path");

require("./load.cjs")
  .load()
  .main(process.argv.slice(2), {
    workerFile: join(__dirname, "worker.cjs"),
    // It is optional, and no dependency of ours. In a checkout it is the folder beside this package.
    importCluster: () =>
      import("@galoisjs/cluster").catch(() => import("../../cluster/dist/index.js")),
  })
  .then((status) => process.exit(status));
