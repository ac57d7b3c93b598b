import path from "node:path";
import { layerOf, tagsOf } from "./layers.js";

const WORKSPACE = path.resolve(import.meta.dirname, "../..");
const WORKSPACE_IMPORT = /^@subsembly\/([^/]+)(?:\/(.*))?$/;

/** Splits a path into its project (`packages/host`, say) and the first name inside that. */
function locate(file) {
  const [group, folder, top] = path.relative(WORKSPACE, file).split(path.sep);
  return { group, folder, top };
}

/** The id of the message that forbids this import, if one does. */
function violation(file, specifier) {
  const from = locate(file);
  if (from.group !== "packages") return undefined;

  if (specifier.startsWith(".")) {
    const to = locate(path.resolve(path.dirname(file), specifier));
    return to.group === from.group && to.folder === from.folder ? undefined : "relative";
  }

  const [, folder, entry] = WORKSPACE_IMPORT.exec(specifier) ?? [];
  if (folder === undefined) return undefined;
  const isInsider = !tagsOf(from.folder).includes("pallet");
  const mayReachIn = isInsider && from.top === "test";
  if (/^assembly(\/|$)/.test(entry ?? "") && !mayReachIn) return "deep";
  if (/^internal\b/.test(entry ?? "") && !isInsider) return "internal";
  // Tests are not published, and need higher layers to run the code under test.
  if (from.top === "test") return undefined;
  // Benchmarks are published, but the command that runs them hands them the kit.
  if (from.top === "benchmarks" && specifier === "@subsembly/testing") return undefined;
  const [own, imported] = [from.folder, folder].map(layerOf);
  if (own === undefined || imported === undefined) return "unplaced";
  return imported < own ? undefined : "layer";
}

/** Keeps the imports of `packages/` within the layers. Apps and test projects are free. */
export const moduleBoundaries = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      relative: '"{{specifier}}" leaves this package. Import the other package by its name.',
      layer:
        '"{{specifier}}" is not in a lower layer than this package: see the `layer:` tag in each package.json.',
      internal: '"{{specifier}}" is for the core packages and tools, not for pallets.',
      deep: '"{{specifier}}" reaches past the entry points of that package.',
      unplaced:
        'This package or "{{specifier}}" needs one `layer:` tag, under `nx.tags` in its package.json.',
    },
  },
  create(context) {
    function check({ source }) {
      if (typeof source?.value !== "string") return;
      const messageId = violation(context.filename, source.value);
      if (messageId) context.report({ node: source, messageId, data: { specifier: source.value } });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
