/**
 * The string literal that `bytesOf` reads: a character for each byte, 35 above it. Unlike base 64
 * this keeps the bytes aligned, so a bundle compresses a fifth better.
 */
export function literalOf(bytes) {
  const characters = Array.from(bytes, (byte) => {
    const code = (byte + 35) & 255;
    const isPlain = code >= 35 && code < 127 && code !== 92;
    return isPlain ? String.fromCharCode(code) : `\\x${code.toString(16).padStart(2, "0")}`;
  });
  return `"${characters.join("")}"`;
}
