import type { GaloisGroupOptions } from "@galoisjs/galois";
import { CatalogueError, loadCatalogue } from "@galoisjs/perm-groups";
import { GaloisError, InputError, ParseError, parseField } from "@galoisjs/polys";
import type { Failure, Progress, Reply, Request } from "./protocol.js";
import { tasks } from "./tasks.js";

const reply = (message: Reply): void => postMessage(message);
const report = (progress: Progress): void => reply({ kind: "progress", progress });

/** The library is synchronous, so it cannot wait for a table above degree 15: it names the table. */
async function withCatalogue<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CatalogueError)) throw error;
      report({ message: `loading the groups of degree ${error.degree}` });
      await loadCatalogue(error.degree);
    }
  }
}

function failure(error: unknown, box: Failure["box"]): Failure {
  if (!(error instanceof GaloisError)) {
    return { kind: "failure", message: `the computation failed: ${error}`, unexpected: true };
  }
  return {
    kind: "failure",
    message: error.message.replace(/: --max-degree .*/, ", which the command line can lift"),
    box: error instanceof InputError ? box : undefined,
    // A position in a field's name counts from the start of its defining polynomial.
    position: error instanceof ParseError && box === "polynomial" ? error.position : undefined,
  };
}

addEventListener("message", async ({ data: { task, query } }: MessageEvent<Request>) => {
  let box: Failure["box"] = "field";
  try {
    const field = query.field.trim() || undefined;
    if (field) parseField(field);
    box = "polynomial";
    const options: GaloisGroupOptions = {
      field,
      onProgress: (message) => report({ message }),
      onBounds: (bounds) => report({ bounds }),
    };
    const result = await withCatalogue(() => tasks[task](query.polynomial, options));
    reply({ kind: "result", result });
  } catch (error) {
    reply(failure(error, box));
  }
});
