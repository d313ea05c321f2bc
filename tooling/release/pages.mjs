// A README links to pages of the checkout, which an installed package would not have. So each
// package carries the pages that its README leads to, in docs/, with their links pointed there.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";

/** A link or an image whose target is a relative path: its text, the path and the fragment. */
const LINK = /\[([^[\]]*)\]\((?![a-z]+:)([\w./-]+\.\w+|\.[\w./-]*\/)(#[\w-]*)?\)/g;

/** Writes the README at `readme`, a path from `root`, and all that it leads to, into `target`. */
export function copyPages(root, readme, target) {
  const places = new Map([[readme, "README.md"]]);
  mkdirSync(join(target, "docs"), { recursive: true });
  for (const [path, place] of places) {
    if (!path.endsWith(".md")) {
      copyFileSync(join(root, path), join(target, place));
      continue;
    }
    const text = readFileSync(join(root, path), "utf8").replace(LINK, (_, words, to, part = "") => {
      const linked = posix.join(dirname(path), to);
      // The sources are not in a package.
      if (!/\.(md|png|svg)$/.test(linked)) return words;
      const name = dirname(linked) === "docs" ? basename(linked) : linked.replaceAll("/", "-");
      if (!places.has(linked)) places.set(linked, `docs/${name}`);
      return `[${words}](${posix.relative(dirname(place), places.get(linked))}${part})`;
    });
    writeFileSync(join(target, place), text);
  }
}
