#!/usr/bin/env node
require("./load.cjs")
  .load()
  .main(process.argv.slice(2), {
    workerFile: require("node:path").join(__dirname, "worker.cjs"),
    importModule: (name) => import(name),
  });
