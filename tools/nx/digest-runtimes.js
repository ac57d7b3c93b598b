// Prints a digest of each runtime that the environment hands to the tests, so that Nx does not
// replay a cached result after such a file was rebuilt in place.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";

for (const name of ["FRAME_RUNTIME", "RUNTIME_WASM"]) {
  const path = process.env[name];
  const content = path && existsSync(path) ? readFileSync(path) : "";
  console.log(name, createHash("sha256").update(content).digest("hex"));
}
