import { readWithin } from "@subsembly/host/internal";
import { CommandError } from "../errors.js";

export function readFile(path: string, limit: number): Uint8Array {
  return readWithin(path, limit, CommandError);
}
