import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const prose = (path: string): string => readFileSync(path, "utf8").replace(/^```.*?^```/gms, "");

const anchorsOf = (path: string): string[] =>
  [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

/** The links that lead nowhere within `home`, in its README and in the pages that it leads to. */
export function brokenLinks(home: string): string[] {
  const pages = new Set([join(home, "README.md")]);
  const broken: string[] = [];
  for (const page of pages) {
    const text = prose(page).replace(/`[^`\n]*`/g, "code");
    for (const [link, to, anchor] of text.matchAll(/\]\((?![a-z]+:)([\w./-]*)(?:#([^)]*))?\)/g)) {
      // A formula, such as Q[a](t), is no link.
      if (anchor === undefined && !/[./]/.test(to)) continue;
      const path = to === "" ? page : join(dirname(page), to);
      const isThere = existsSync(path) && !relative(home, path).startsWith("..");
      if (!isThere || (anchor && !anchorsOf(path).includes(anchor)))
        broken.push(`${relative(home, page)}: ${link.slice(1)}`);
      else if (path.endsWith(".md")) pages.add(path);
    }
  }
  return broken;
}
