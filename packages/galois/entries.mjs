// An esbuild plugin. The bundle evaluates a module when it is first imported, and to import a
// package's entry is to import all that the package has. So each name is taken from its own file.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("..", import.meta.url));
const FROM = /^(import|export) \{([^}]*)\} from "([^"]+)";/gm;

/** Each `a` or `a as b` that is not a type, as [a, b]. */
const namesIn = (list) =>
  list
    .split(",")
    .map((item) => item.trim())
    .filter((item) => item !== "" && !item.startsWith("type "))
    .map((item) => [item.split(" as ")[0], item.split(" as ").at(-1)]);

function entryFile(specifier) {
  const [scope, name, entry = "index"] = specifier.split("/");
  return scope === "@galoisjs" ? join(packages, name, "src", `${entry}.ts`) : undefined;
}

/** The file that defines what `file` exports as `name`, and its name there. */
function origin(file, name) {
  for (const [, verb, list, specifier] of readFileSync(file, "utf8").matchAll(FROM)) {
    const found = verb === "export" && namesIn(list).find(([, shown]) => shown === name);
    const source = specifier.startsWith(".")
      ? join(dirname(file), specifier.replace(/js$/, "ts"))
      : entryFile(specifier);
    if (found && source) return origin(source, found[0]);
  }
  return [file, name];
}

export const bypassEntries = {
  name: "bypass-entries",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(FROM, (whole, verb, list, specifier) => {
        const entry = entryFile(specifier);
        if (!entry) return whole;
        const direct = namesIn(list).map(([name, local]) => {
          const [file, own] = origin(entry, name);
          return `${verb} { ${own} as ${local} } from ${JSON.stringify(file)};`;
        });
        return direct.join("");
      }),
    }));
  },
};
