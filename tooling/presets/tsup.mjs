/** The build that every library shares: ESM, split into chunks so that entry points share state. */
export function library(entry, overrides = {}) {
  return {
    entry,
    format: ["esm"],
    target: "es2023",
    splitting: true,
    removeNodeProtocol: false,
    silent: true,
    ...overrides,
  };
}
