import { relative, resolve, sep } from "node:path";
import { watch } from "chokidar";

/** An editor's save is often several writes. */
const SETTLE_MS = 50;
const SOURCE = /\.(?:[cm]?[jt]s|json)$/;

/** Notes each save of a file, or of the source in a folder, from now on. */
export class Watcher {
  private readonly files: ReturnType<typeof watch>;
  private onChange: (() => Promise<void>) | undefined;
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;
  private isStale = false;

  constructor(path: string, onError: (error: unknown) => void) {
    const root = resolve(path);
    this.files = watch(root, {
      ignoreInitial: true,
      ignored: (file, stats) => {
        const steps = relative(root, file).split(sep);
        if (file === root || steps[0] === "..") return false;
        const isHidden = steps.some((step) => step === "node_modules" || step.startsWith("."));
        return isHidden || steps[0] === "build" || (stats?.isFile() === true && !SOURCE.test(file));
      },
    });
    this.files.on("error", onError).on("all", (event) => {
      if (event.endsWith("Dir")) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => {
        this.isStale = true;
        this.run();
      }, SETTLE_MS);
    });
  }

  ready(): Promise<void> {
    return new Promise((resolve) => this.files.once("ready", () => resolve()));
  }

  /** `onChange` runs one at a time, and once more if anything was saved while it ran. */
  start(onChange: () => Promise<void>): void {
    this.onChange = onChange;
    this.run();
  }

  async close(): Promise<void> {
    this.onChange = undefined;
    clearTimeout(this.timer);
    await this.files.close();
  }

  private run(): void {
    if (!this.isStale || this.running || !this.onChange) return;
    this.isStale = false;
    this.running = this.onChange().finally(() => {
      this.running = undefined;
      this.run();
    });
  }
}
