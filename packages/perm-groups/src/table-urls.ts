// This file sits directly in src/, so that "../data" is the same folder from dist/. Each address is
// spelled out because bundlers for the web copy only the files that they can see named.

/** Where the table of a degree from 16 to 31 lies. */
export function tableUrl(degree: number): URL | undefined {
  switch (degree) {
    case 16:
      return new URL("../data/transitive-16.bin", import.meta.url);
    case 17:
      return new URL("../data/transitive-17.bin", import.meta.url);
    case 18:
      return new URL("../data/transitive-18.bin", import.meta.url);
    case 19:
      return new URL("../data/transitive-19.bin", import.meta.url);
    case 20:
      return new URL("../data/transitive-20.bin", import.meta.url);
    case 21:
      return new URL("../data/transitive-21.bin", import.meta.url);
    case 22:
      return new URL("../data/transitive-22.bin", import.meta.url);
    case 23:
      return new URL("../data/transitive-23.bin", import.meta.url);
    case 24:
      return new URL("../data/transitive-24.bin", import.meta.url);
    case 25:
      return new URL("../data/transitive-25.bin", import.meta.url);
    case 26:
      return new URL("../data/transitive-26.bin", import.meta.url);
    case 27:
      return new URL("../data/transitive-27.bin", import.meta.url);
    case 28:
      return new URL("../data/transitive-28.bin", import.meta.url);
    case 29:
      return new URL("../data/transitive-29.bin", import.meta.url);
    case 30:
      return new URL("../data/transitive-30.bin", import.meta.url);
    case 31:
      return new URL("../data/transitive-31.bin", import.meta.url);
    default:
      return undefined;
  }
}

export function smallGroupsUrl(): URL {
  return new URL("../data/small-groups.bin", import.meta.url);
}
