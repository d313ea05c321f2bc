import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

/** A port on loopback that was free a moment ago. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** A real server of the test's own, which keeps nothing on disk. */
export async function startRedis(port: number, ...settings: string[]) {
  const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--dir", tmpdir()];
  const server = spawn("redis-server", [...args, ...settings], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  await new Promise<void>((resolve, reject) => {
    server.stdout.on("data", (text) => /Ready to accept/.test(`${text}`) && resolve());
    exited.then(() => reject(new Error("redis-server did not start")));
  });
  return {
    url: `redis://127.0.0.1:${port}`,
    freeze: (): boolean => server.kill("SIGSTOP"),
    thaw: (): boolean => server.kill("SIGCONT"),
    async stop(): Promise<void> {
      server.kill("SIGKILL");
      await exited;
    },
  };
}
