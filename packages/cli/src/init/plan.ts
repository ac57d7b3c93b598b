// The files of a new project. Templates end in `.tmpl`, so that no tool takes them for our own.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { palletManifest, pnpmOverrides, runtimeManifest } from "./manifests.js";
import { DEFAULT_PALLET, fileNameOf, packageName, palletName, withoutScope } from "./names.js";
import { Sources } from "./sources.js";
import type { Files } from "./write.js";

const TEMPLATES = fileURLToPath(new URL("../../templates", import.meta.url));

export interface InitOptions {
  readonly pallet?: boolean;
  readonly name?: string;
  readonly tarballs?: string;
}

export function planProject(
  directory: string,
  options: InitOptions,
): { name: string; files: Files } {
  const name = packageName(directory, options.name);
  const pallet = options.pallet ? palletName(name) : DEFAULT_PALLET;
  const file = fileNameOf(pallet);
  const sources = new Sources(options.tarballs);
  const values: Record<string, string> = {
    package: name,
    chain: withoutScope(name),
    Pallet: pallet,
    file,
    overrides: pnpmOverrides(options.pallet ?? false, sources),
  };
  const fill = (text: string): string =>
    text.replace(/\{\{(\w+)\}\}/g, (whole, key: string) => values[key] ?? whole);
  const read = (path: string): string => fill(readFileSync(join(TEMPLATES, path), "utf8"));
  const folder = (kind: string): [string, string][] =>
    readdirSync(join(TEMPLATES, kind), { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".tmpl"))
      .map((path) => [
        path
          .slice(0, -".tmpl".length)
          .replaceAll(sep, "/")
          .replace(/pallet(?=\.(test\.|spec\.|ts$))/, file),
        read(join(kind, path)),
      ]);

  const manifest = (options.pallet ? palletManifest : runtimeManifest)(name, sources);
  const files = new Map<string, string | Uint8Array>([
    ["package.json", `${JSON.stringify(manifest, null, 2)}\n`],
    [`assembly/${options.pallet ? "" : "pallets/"}${file}.ts`, read("pallet.ts.tmpl")],
    ...folder("shared"),
    ...folder(options.pallet ? "pallet" : "runtime"),
    ...sources.vendored(),
  ]);
  return { name, files };
}
