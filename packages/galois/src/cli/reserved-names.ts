// Results keep the user's variable, and are meant to be pasted into gp, which has other uses for some.

const RESERVED =
  /(?<![a-zA-Z])(?:gamma|zeta|eta|theta|sigma|psi|omega|I|O)(?![a-zA-Z\d_₀-₉])|[α-ωΑ-Ω\u{1d6a8}-\u{1d7c9}]/u;

/** A warning, if the text has a name that gp does not take for a variable. */
export function reservedNameWarning(text: string): string | undefined {
  // Every line of a batch comes here, and this test is much the quicker.
  if (!/[IO\u0391-\udfff]|[mtgs][aei]/.test(text)) return undefined;
  const name = RESERVED.exec(text)?.[0].normalize("NFKC");
  return name && `gp does not take ${name} for a variable: rename it before you paste this there`;
}
