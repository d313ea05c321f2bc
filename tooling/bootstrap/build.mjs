// `npm run build`, and with --prepare the script that makes `npm install git+…` work.
import { bootstrap } from "./steps.mjs";

// pnpm runs `prepare` on every install, the bootstrap's own included, and needs no build for it.
const { GALOISJS_BOOTSTRAPPING, npm_execpath = "" } = process.env;
const installing = GALOISJS_BOOTSTRAPPING || /pnpm[^/\\]*$/.test(npm_execpath);
if (!(process.argv.includes("--prepare") && installing)) await bootstrap();
