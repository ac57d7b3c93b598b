// Projects that tests write. They lie in build/, so they find this package's dependencies.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const HOME = join(import.meta.dirname, "..");

/** Returns the project's folder. */
export function writeProject(
  name: string,
  isStrict: boolean,
  files: Readonly<Record<string, string>>,
): string {
  const directory = join(HOME, "build", name);
  rmSync(join(directory, "assembly"), { recursive: true, force: true });
  const manifest = JSON.stringify({ subsembly: { strict: isStrict } });
  for (const [file, text] of Object.entries({ "package.json": manifest, ...files })) {
    mkdirSync(dirname(join(directory, file)), { recursive: true });
    writeFileSync(join(directory, file), text);
  }
  return directory;
}

/** A pallet of `inputs/`, as its author wrote it. */
export function input(name: string): string {
  return readFileSync(join(HOME, "inputs", `${name}.ts.txt`), "utf8");
}

/** The same, with the indices and weights that a strict pallet must state. No line moves. */
export function withIndices(source: string): string {
  const calls: string[] = [];
  const indexed = source.replace(
    /static (\w+)\(_?(?:who|origin):/g,
    (whole, name: string) => `/** @call_index ${calls.push(name) - 1} */ ${whole}`,
  );
  const weights = calls.map(
    (name) => `static ${name}(): Cost { return new Cost(100_000_000_000); }`,
  );
  return `${indexed}
import { Weight as Cost } from "@subsembly/core-support";
export class ProbeWeights { ${weights.join(" ")} }
`;
}

/** The line of `source` that has `text`. */
export function lineOf(source: string, text: string): number {
  const at = source.indexOf(text);
  if (at < 0) throw new Error(`The source has no "${text}".`);
  return source.slice(0, at).split("\n").length;
}

/** The config of a runtime that takes the template's transactions, with `pallets` from index 10 on. */
export function templateWith(pallets: Readonly<Record<string, string>>): string {
  const ours = { System: "core-system", Timestamp: "pallet-timestamp", Aura: "pallet-aura" };
  const mounted = {
    ...Object.fromEntries(
      Object.entries(ours).map(([name, from]) => [name, { from: `@subsembly/${from}` }]),
    ),
    Balances: { from: "@subsembly/pallet-balances", index: 4 },
    TransactionPayment: { from: "@subsembly/pallet-transaction-payment" },
    Sudo: { from: "@subsembly/pallet-sudo" },
    ...Object.fromEntries(
      Object.entries(pallets).map(([name, from], at) => [name, { from, index: 10 + at }]),
    ),
  };
  const version = {
    specName: "solochain-template-runtime",
    specVersion: 100,
    transactionVersion: 1,
  };
  return `export default ${JSON.stringify({ version, pallets: mounted }, null, 2)};\n`;
}
