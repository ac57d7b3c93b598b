import { existsSync } from "node:fs";

export interface TraceFlags {
  readonly chain?: string;
  readonly wasm?: string;
  readonly preset?: string;
  readonly block?: number | string;
  readonly from?: string;
  readonly root?: boolean;
  readonly unsigned?: boolean;
  readonly tip?: bigint;
  readonly all?: boolean;
  readonly json?: boolean;
}

export function isHex(word: string): boolean {
  return /^0x/i.test(word);
}

/** Whether a word is a URL or a path, and so neither a call nor the name of a preset. */
export function isLocation(word: string): boolean {
  if (word.startsWith("@") || isHex(word)) return false;
  return /[/\\]|^\.|\.(json|wasm)$/i.test(word) || existsSync(word);
}
