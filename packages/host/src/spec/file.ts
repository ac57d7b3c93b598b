import { readFileSync, statSync } from "node:fs";

/**
 * Reads a chain spec, a runtime or another file that a user names. One that is too large is not read.
 * @param Refusal The class of the error that says why the file cannot be read.
 */
export function readWithin(
  path: string,
  limit: number,
  Refusal: new (message: string) => Error,
): Uint8Array {
  let fault: string;
  try {
    const stats = statSync(path);
    if (stats.isFile() && stats.size <= limit) return readFileSync(path);
    fault = stats.isFile() ? `it is larger than ${limit} bytes` : "it is not a file";
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    fault = code === "ENOENT" ? "there is no such file" : message;
  }
  throw new Refusal(`Cannot read ${path}: ${fault}.`);
}
