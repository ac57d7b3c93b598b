// Readers of flags' values. Commander prints the value along with a refusal.
import { InvalidArgumentError } from "commander";

export function added(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function filled(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It is empty.");
  return text;
}

export function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

/** A block's number, or else the text, which the dev node checks to be a hash. */
export function blockOf(text: string): number | string {
  return /^\d+$/.test(text) ? Number(text) : text;
}
