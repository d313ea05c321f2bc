// A Redis URL may hold a password, and errors quote what was typed. So the parser never sees a URL.
import { UsageError } from "./command.js";

/** Outside JSON: a Redis URL, any other that has credentials, or credentials with no scheme. */
const HOLDS_URL = /^[^{[]*?(rediss?:\/|:\/\/.*@|:.*@[\w.-]+:\d+$)/is;

/** The value of `--redis`, and the arguments with a stand-in for it. A URL elsewhere is refused. */
export function hideUrl(typed: readonly string[]): { argv: string[]; url?: string } {
  let url: string | undefined;
  const argv = typed.map((word, i) => {
    const prefix = typed[i - 1] === "--redis" ? "" : /^--redis=/.exec(word)?.[0];
    if (prefix !== undefined) {
      url = word.slice(prefix.length);
      return `${prefix}<URL>`;
    }
    if (!word.includes(":") || !HOLDS_URL.test(word)) return word;
    const flag = /^--?[\w-]+(?==)/.exec(word) ?? /^--?[\w-]+$/.exec(typed[i - 1] ?? "");
    throw new UsageError(`a URL goes after --redis${flag ? `, not after ${flag[0]}` : ""}`);
  });
  return { argv, url };
}

/** Commander's complaint of `--password=secret` or `-asecret`, without the value. */
export const withoutValue = (message: string): string =>
  message.replace(/(unknown option '(?:--[\w-]*|-.)).*'/s, "$1'");
