// The files of the data folder. Each is one raw DEFLATE stream.

/** Made only when it is needed: in some bundles a module has no address to start from. */
type Address = () => URL | undefined;
type Fault = (cause: string) => Error;
/** It throws if the file is damaged. */
type Unpack = () => Uint8Array;

/** The file, where a file system can be read synchronously. No bundler sees an import here. */
export function readDataFile(address: Address, fault: Fault): Unpack | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  const url = fs && address();
  if (!fs || url?.protocol !== "file:") return undefined;
  const name = url.pathname.split("/").pop() as string;
  let file: Uint8Array;
  try {
    // Bundlers for Node leave data behind: look beside the bundle, then in the installed package.
    file = fs.readFileSync(
      [url, new URL(name, import.meta.url)].find(fs.existsSync) ??
        process
          .getBuiltinModule("node:module")
          .createRequire(import.meta.url)
          .resolve(`@galoisjs/perm-groups/data/${name}`),
    );
  } catch {
    throw fault(
      `is missing: copy ${name} from the data folder of @galoisjs/perm-groups beside the bundle`,
    );
  }
  return () => process.getBuiltinModule("node:zlib").inflateRawSync(file, { chunkSize: 1 << 20 });
}

export async function fetchDataFile(address: Address, fault: Fault): Promise<Unpack> {
  let file: ArrayBuffer;
  try {
    const response = await fetch(address() as URL);
    if (!response.ok) throw new Error(`status ${response.status}`);
    file = await response.arrayBuffer();
  } catch (error) {
    throw fault(`could not be fetched (${(error as Error).message})`);
  }
  // fflate builds its own tables when it is imported, so it is kept out of every other start.
  const { inflateSync } = await import("fflate/browser");
  return () => inflateSync(new Uint8Array(file));
}
