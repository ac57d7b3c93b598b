// The plugin for vitest. No test imports a pallet's source, so vitest by itself does not know of it.
import { relative, resolve, sep } from "node:path";
import { ADDRESS_VARIABLE } from "./messages.js";
import { CompilerService } from "./service.js";

/** The parts of vitest that the plugin uses. */
interface Context {
  readonly project: {
    readonly config: { readonly root: string; env?: object };
    matchesTestGlob(file: string, source: () => string): boolean;
  };
  readonly vitest: {
    readonly config: {
      readonly watch: boolean;
      watchTriggerPatterns?: { pattern: RegExp; testsToRun(file: string): string[] | undefined }[];
    };
    readonly state: { getFilepaths(): string[] };
    readonly watcher: { readonly invalidates: Set<string>; onFileChange(file: string): void };
    readonly vite: {
      readonly watcher: {
        add(file: string): unknown;
        on(event: "unlink", listener: (file: string) => void): unknown;
      };
    };
    onClose(listener: () => Promise<void>): void;
  };
}

const CODE = /(?<!\.d)\.[cm]?[jt]s$/;
const NOT_SOURCE = /^(?:\..*|node_modules|build|dist|coverage)$/;

/**
 * Put it in the `plugins` of a vitest config. All test files then share one compiler, which stays
 * warm in watch mode, and saving a pallet runs the tests again.
 */
export function subsembly(): { readonly name: string } {
  const plugin = { name: "subsembly", configureVitest };
  return plugin;
}

async function configureVitest({ project, vitest }: Context): Promise<void> {
  const isWatching = vitest.config.watch;
  const read = new Set<string>();
  const onRead = (paths: readonly string[]): void => {
    for (const path of paths) {
      if (!isWatching || read.has(path) || path.split(sep).includes("node_modules")) continue;
      read.add(path);
      // Vitest watches only its own folder, and a linked pallet lies elsewhere.
      if (relative(project.config.root, path).startsWith("..")) vitest.vite.watcher.add(path);
    }
  };
  const service = new CompilerService({ isWatching, onRead });
  vitest.onClose(() => service.close());
  project.config.env = {
    ...project.config.env,
    [ADDRESS_VARIABLE]: (await service.listen()) ?? "",
  };
  if (!isWatching) return;

  // Code that no build has read counts too: it may be the config, what that imports, or a file
  // that a failed build was missing.
  const mayCount = (file: string): boolean => {
    if (read.has(resolve(file))) return true;
    const steps = relative(project.config.root, file).split(sep);
    const isSource = CODE.test(file) && !steps.some((step) => NOT_SOURCE.test(step));
    // Without a text of its own, vitest would read a file that may be gone.
    return isSource && !project.matchesTestGlob(file, () => " ");
  };
  const testsToRun = (file: string): string[] | undefined => {
    if (!mayCount(file)) return undefined;
    vitest.watcher.invalidates.add(file);
    if (read.has(resolve(file))) service.anticipate();
    return vitest.state.getFilepaths();
  };
  vitest.config.watchTriggerPatterns = [
    ...(vitest.config.watchTriggerPatterns ?? []),
    { pattern: /./, testsToRun },
  ];
  vitest.vite.watcher.on("unlink", (file) => mayCount(file) && vitest.watcher.onFileChange(file));
}
