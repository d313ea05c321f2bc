import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("./packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@galoisjs\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@galoisjs\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ["packages/*/src/**/*.test.ts", "tooling/**/*.test.ts"],
    globalSetup: "tooling/bootstrap/kernels.mjs",
    // No test is timed: the limit only stops one that hangs.
    testTimeout: 300_000,
    isolate: false,
  },
});
