// `npm start -- ARGUMENTS`: the galois command, built first if need be.
import { bootstrap } from "./steps.mjs";

await bootstrap();
// npm runs scripts in the root, but file names mean what they meant where the user typed them.
if (process.env.npm_lifecycle_event === "start") process.chdir(process.env.INIT_CWD ?? ".");
await import("../../packages/galois/bin/galois.cjs");
