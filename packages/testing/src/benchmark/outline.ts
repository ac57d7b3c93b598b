// What the benchmarks need to know of a pallet's source, as plain data that is kept with a build.
import { join } from "node:path";
import type { PreparedRuntime } from "@subsembly/runtime-builder/internal";

export interface Parameter {
  readonly name: string;
  /** As its author wrote it. */
  readonly type: string;
}

export interface CallOutline {
  /** The name of its method. */
  readonly name: string;
  /** Its name on the chain. */
  readonly label: string;
  readonly path: string;
  readonly parameters: readonly Parameter[];
  /** Whether its weight method returns a `DispatchInfo`, which also sets its class and fee. */
  readonly givesInfo: boolean;
  /** False if the runtime leaves it out. */
  readonly isMounted: boolean;
}

export interface PalletOutline {
  readonly instance: string;
  /** What its own classes are named after. */
  readonly name: string;
  /** The real folder of the package that it is in. */
  readonly directory: string;
  readonly paths: readonly string[];
  readonly calls: readonly CallOutline[];
  /** The position of each of its extensions in the runtime's list, or -1 if it is left out. */
  readonly extensions: Readonly<Record<string, number>>;
}

export function outlinesOf({ runtime }: PreparedRuntime): PalletOutline[] {
  // A second instance is the same files under other ids, so the first one tells where they lie.
  const firstOf = (declared: unknown): (typeof runtime.instances)[number] | undefined =>
    runtime.instances.find((other) => other.declared === declared && !isCopy(other));
  return runtime.instances.map((instance) => {
    const { source } = firstOf(instance.declared) ?? instance;
    const { declared, fragment } = instance;
    const pathOf = (file: string): string => {
      const { owner, id } = source.moduleOf(file);
      return join(owner.directory, `${id.slice(owner.name.length)}.ts`);
    };
    const extensions = declared.extensions.map(({ name }) => [
      name,
      runtime.extensions.findIndex(
        (each) => each.instance === instance && each.entry.name === name,
      ),
    ]);
    return {
      instance: instance.name,
      name: declared.name ?? instance.name,
      directory: source.moduleOf("").owner.directory,
      paths: declared.files.map(pathOf),
      calls: declared.calls.map(({ name, label, file, params, weight }) => ({
        name,
        label,
        path: pathOf(file),
        isMounted: fragment.calls.some((call) => call.name === name),
        givesInfo: weight?.givesInfo ?? false,
        parameters: params.map((each) => ({ name: each.name, type: each.type.text })),
      })),
      extensions: Object.fromEntries(extensions),
    };
  });
}

function isCopy({ name, source }: { name: string; source: { root: string } }): boolean {
  return source.root.endsWith(`__${name}`);
}
