// Lets one process at a time install or build, as when several shards start on a fresh checkout.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

function isAbandoned(path) {
  try {
    const holder = Number(readFileSync(path, "utf8"));
    // In a new container, an old holder's number may be our own.
    if (holder === process.pid) return true;
    if (holder > 0) process.kill(holder, 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

export async function withLock(path, work) {
  mkdirSync(dirname(path), { recursive: true });
  for (let waits = 0; ; waits++) {
    try {
      writeFileSync(path, `${process.pid}`, { flag: "wx" });
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    if (isAbandoned(path)) rmSync(path, { force: true });
    else if (waits === 0) console.error(`galoisjs: waiting for the build that holds ${path}`);
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  try {
    await work();
  } finally {
    rmSync(path, { force: true });
  }
}
