export function literalOf(bytes: Uint8Array): string;
