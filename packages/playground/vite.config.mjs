import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let dist/ be served from any folder of any static host.
  base: "./",
  // The page's content security policy allows no data: address.
  build: {
    target: "es2023",
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  worker: { format: "es" },
});
