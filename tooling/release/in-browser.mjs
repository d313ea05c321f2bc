// node tooling/release/in-browser.mjs FOLDER
// Where @galoisjs/galois is installed, builds a page on /async with Vite's defaults, opens it in
// Chromium, and prints what the page found.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, preview } from "vite";

const root = process.argv[2];
writeFileSync(
  join(root, "index.html"),
  `<script type="module">
    import { galoisGroup } from "@galoisjs/galois/async";
    const stopped = galoisGroup("x^1009 - 2", { signal: AbortSignal.timeout(500) }).catch((e) => e);
    Promise.all([galoisGroup("x^17 - 2"), stopped])
      .then(([{ label, group }, { reason }]) => [label, group.order(), reason].join(" "), String)
      .then((found) => fetch("/found?" + encodeURIComponent(found)));
  </script>`,
);
const config = { root, configFile: false, logLevel: "error" };
await build(config);
const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
const flags = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"];
const browser = spawn(
  process.env.CHROMIUM ?? "chromium",
  [...flags, `--user-data-dir=${join(root, "profile")}`, server.resolvedUrls.local[0]],
  { stdio: "ignore" },
);
const found = await new Promise((resolve) => {
  browser.on("error", () => resolve("no browser"));
  setTimeout(resolve, 200_000, "no answer").unref();
  server.httpServer.prependListener("request", ({ url }) => {
    if (url.startsWith("/found?")) resolve(decodeURIComponent(url.slice(7)));
  });
});
if (browser.kill()) await once(browser, "exit");
await server.close();
console.log(found);
