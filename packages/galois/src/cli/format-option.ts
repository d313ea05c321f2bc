import { formatGroup, type GroupFormat, type PermGroup } from "@galoisjs/perm-groups";
import type { OptionSpec } from "./command.js";

export interface FormatOptions {
  readonly format?: GroupFormat;
}

export interface Formatted {
  /** The group in the notation that `--format` asked for. */
  readonly formatted?: string;
}

export const FORMAT: OptionSpec = {
  flags: "--format <SYSTEM>",
  description: "print each group as this system reads it",
  choices: ["gap", "magma", "sage", "latex"],
};

export const formatted = (group: PermGroup, { format }: FormatOptions): Formatted =>
  format ? { formatted: formatGroup(group, format) } : {};

export const formatColumns = ({ format }: FormatOptions): string[] => (format ? ["formatted"] : []);
