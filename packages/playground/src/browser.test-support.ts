import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { build, preview } from "vite";

const onPath = (name: string): string[] =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));

export const chromiumPath: string | undefined =
  process.env.CHROMIUM ??
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap(onPath)
    .find((path) => existsSync(path));

export interface Site {
  readonly browser: Browser;
  readonly url: string;
  close(): Promise<void>;
}

/** Builds the page against the built packages, serves it below the root, and starts Chromium. */
export async function openSite(): Promise<Site> {
  const outDir = mkdtempSync(join(tmpdir(), "galoisjs-playground-"));
  const root = fileURLToPath(new URL("..", import.meta.url));
  const config = { root, logLevel: "error", build: { outDir, emptyOutDir: true } } as const;
  await build(config);
  const server = await preview({
    ...config,
    base: "/some/folder/",
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  return {
    browser,
    url: server.resolvedUrls?.local[0] ?? "",
    async close() {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
