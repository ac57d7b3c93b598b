import type { Sources } from "./sources.js";

const CORE = ours("core-codec", "core-support");
const RUNTIME = ours(
  ...["core-crypto", "core-executive", "core-log", "core-system"],
  ...["pallet-aura", "pallet-balances", "pallet-grandpa", "pallet-sudo", "pallet-timestamp"],
  "pallet-transaction-payment",
);
const OUR_TOOLS = ours("cli", "testing");
/** Each is the newest major version that runs on Node 20. */
const TOOLS = {
  "@eslint/js": "^10.0.1",
  "@types/node": "^20.19.0",
  eslint: "^10.17.0",
  globals: "^17.15.0",
  typescript: "~6.0.3",
  "typescript-eslint": "^8.76.0",
  vitest: "^4.1.12",
};
const AS_PECT = {
  "@as-pect/assembly": "8.1.0",
  "@as-pect/core": "8.1.0",
  "@as-pect/transform": "8.1.0",
};
/** as-pect must load the same compiler as Subsembly, and asks for an older one. */
const AS_PECT_OVERRIDES = { assemblyscript: "0.28.9" };
const ENGINES = { node: ">=20.19.0" };
const SETTINGS = { strict: true };
const CHECKS = {
  test: "vitest run",
  "test:watch": "vitest watch",
  benchmark: "subsembly benchmark",
  lint: "eslint .",
};

export function runtimeManifest(name: string, sources: Sources): object {
  const used = [...CORE, ...RUNTIME];
  const tools = [...OUR_TOOLS, ...sources.indirect([...used, ...OUR_TOOLS])];
  return {
    name,
    version: "0.1.0",
    private: true,
    type: "module",
    engines: ENGINES,
    subsembly: SETTINGS,
    scripts: {
      build: "subsembly compile",
      dev: "subsembly dev --watch",
      ...CHECKS,
      typecheck: "tsc -p assembly && subsembly types && tsc",
    },
    dependencies: listed(used, sources),
    devDependencies: listed(tools, sources, TOOLS),
  };
}

export function palletManifest(name: string, sources: Sources): object {
  const used = [...CORE, ...OUR_TOOLS];
  return {
    name,
    version: "0.0.0",
    description: "A Subsembly pallet",
    keywords: ["subsembly", "pallet"],
    type: "module",
    engines: ENGINES,
    subsembly: SETTINGS,
    files: ["index.ts", "assembly", "benchmarks/*.ts", "fragment.json", "CHANGELOG.md"],
    exports: {
      ".": "./index.ts",
      "./fragment.json": "./fragment.json",
      "./package.json": "./package.json",
    },
    scripts: {
      build: "subsembly fragment",
      ...CHECKS,
      typecheck:
        "tsc && tsc -p test/assembly && subsembly types && tsc -p test && tsc -p benchmarks",
      prepack: "subsembly fragment",
    },
    peerDependencies: { "@subsembly/core-support": sources.range("@subsembly/core-support") },
    devDependencies: listed([...used, ...sources.indirect(used)], sources, {
      ...TOOLS,
      ...AS_PECT,
      "@changesets/cli": "^2.31.1",
    }),
    // For npm. pnpm reads its own from pnpm-workspace.yaml.
    overrides: AS_PECT_OVERRIDES,
  };
}

/** The end of pnpm-workspace.yaml. */
export function pnpmOverrides(isPallet: boolean, sources: Sources): string {
  const group = (reason: string, overrides: Record<string, string>): string => {
    const lines = Object.entries(overrides).map(([name, to]) => `  "${name}": ${to}\n`);
    return lines.length > 0 ? `  # ${reason}\n${lines.join("")}` : "";
  };
  const text =
    group("as-pect must load the same compiler as Subsembly.", isPallet ? AS_PECT_OVERRIDES : {}) +
    group("Subsembly's packages come from vendor/, whoever asks for them.", sources.overrides());
  return text && `\noverrides:\n${text}`;
}

function ours(...folders: string[]): string[] {
  return folders.map((folder) => `@subsembly/${folder}`);
}

/** In the order that a package manager keeps. */
function listed(names: string[], sources: Sources, others: Record<string, string> = {}): object {
  const entries = names.map((name) => [name, sources.specifier(name)] as const);
  const all = [...entries, ...Object.entries(others)];
  return Object.fromEntries(all.sort(([left], [right]) => left.localeCompare(right, "en")));
}
