import { InputError } from "@galoisjs/polys";

export interface Target {
  /** As ioredis reads it, with the name and the password escaped. */
  readonly url: string;
  /** The host and port, which hold no password and may be printed. */
  readonly address: string;
  /** A message of the server's without the password, which it quotes in some errors. */
  redact(message: string): string;
}

/** Text that is not valid percent-encoding stands for itself. */
function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * A password may hold `/`, `?`, `#` or `@`, where a parser of URLs would take a part of it for the
 * host. So it runs to the last `@`, unless that is in the value of a query, as in `?password=a@b`.
 */
export function readUrl(text: string): Target {
  const [, scheme = "", rest = ""] = /^(rediss?):\/\/(.*)$/is.exec(`${text}`.trim()) ?? [];
  const inQuery = /^([^@]*@)?([\w.-]+|\[[\da-f:]+\])(:\d+)?(\/\d*)?\?\w+=/i.exec(rest);
  const at = inQuery ? (inQuery[1] ?? "").length - 1 : rest.lastIndexOf("@");
  const bare = `${scheme.toLowerCase()}://${rest.slice(at + 1)}`;
  const url = URL.canParse(bare) ? new URL(bare) : undefined;
  if (!url?.host) {
    throw new InputError(
      "a Redis URL is redis://HOST:PORT or rediss://HOST:PORT, perhaps with USER:PASSWORD@ before the host",
    );
  }
  const [user, ...parts] = rest.slice(0, Math.max(at, 0)).split(":");
  const password = unescaped(parts.join(":"));
  url.username = encodeURIComponent(unescaped(user));
  url.password = encodeURIComponent(password);
  const secret = password || url.searchParams.get("password");
  return {
    url: url.href,
    address: url.host,
    redact(message) {
      // Redis cuts the arguments that it quotes short, so a part of the password could be among them.
      const said = message.replace(/,? with args beginning with.*/s, "");
      return secret ? said.replaceAll(secret, "***") : said;
    },
  };
}
