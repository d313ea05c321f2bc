// `npm run docs`: writes the reference of every public entry to reference/, from the sources.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, Converter, type DeclarationReflection, ReflectionKind } from "typedoc";
import { publicEntries } from "../release/declarations.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const entries = Object.entries(publicEntries(root));
const app = await Application.bootstrap({
  name: "galoisjs",
  entryPoints: entries.map(([, file]) => file),
  tsconfig: join(root, "tsconfig.json"),
  readme: "none",
  excludeInternal: true,
  disableSources: true,
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  validation: { notExported: false },
  logLevel: "Warn",
});

// A module has the name by which it is imported, and not that of its file.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, module: DeclarationReflection) => {
  if (!module.kindOf(ReflectionKind.Module)) return;
  const path = context.getSymbolFromReflection(module)?.declarations?.[0].getSourceFile().fileName;
  module.name = entries.find(([, file]) => file === path)?.[0] ?? module.name;
});

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, join(root, "reference"));
}
const isSound = project && !app.logger.hasErrors() && !app.logger.hasWarnings();
console.error(
  isSound ? "galoisjs: open reference/index.html" : "galoisjs: the reference has faults",
);
process.exitCode = isSound ? 0 : 1;
