// A package states its layer in its package.json, as an Nx tag such as `layer:3`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readManifest, WORKSPACE } from "../release/workspace.js";

/** The Nx tags of a folder of `packages/`. */
export function tagsOf(folder) {
  const directory = join(WORKSPACE, "packages", folder);
  if (!existsSync(join(directory, "package.json"))) return [];
  return readManifest(directory).nx?.tags ?? [];
}

/** A package may import from lower layers only. With no such tag, or with two, it has no layer. */
export function layerOf(folder) {
  const layers = tagsOf(folder).flatMap((tag) => /^layer:(\d+)$/.exec(tag)?.[1] ?? []);
  return layers.length === 1 ? Number(layers[0]) : undefined;
}
