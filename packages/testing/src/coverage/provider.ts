// Gathers the coverage of all test files in vitest's own process, and reports it.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { merged, type Coverage } from "./recording.js";
import { countsOf, filesOf, lcovOf, tableOf, type FileCoverage } from "./report.js";

/** Those of vitest's `coverage` options that count here. */
interface Options {
  readonly reportsDirectory: string;
  readonly include?: string[];
  readonly exclude: string[];
  readonly thresholds?: { readonly lines?: number };
}

/** As much of vitest as is used, so that the kit need not depend on it. */
interface Vitest {
  readonly config: { readonly root: string; readonly coverage: Options };
  readonly logger: Pick<Console, "log" | "error">;
}

export class Provider {
  readonly name = "subsembly";
  private vitest!: Vitest;
  private coverage: Coverage = {};

  initialize(vitest: Vitest): void {
    this.vitest = vitest;
    const other = Object.keys(this.resolveOptions().thresholds ?? {}).find((it) => it !== "lines");
    if (other === undefined) return;
    throw new TypeError(
      `The kit's coverage has no threshold "${other}". Use coverage.thresholds.lines alone.`,
    );
  }

  resolveOptions(): Options {
    return this.vitest.config.coverage;
  }

  clean(removesReport = true): void {
    this.coverage = {};
    if (removesReport) rmSync(this.lcovFile, { force: true });
  }

  onAfterSuiteRun({ coverage }: { coverage?: unknown }): void {
    this.coverage = merged([this.coverage, (coverage ?? {}) as Coverage]);
  }

  generateCoverage(): Coverage {
    return this.coverage;
  }

  mergeReports(parts: readonly Coverage[]): void {
    this.reportCoverage(merged(parts));
  }

  reportCoverage(coverage: Coverage): void {
    const { include = "**", exclude: ignore } = this.resolveOptions();
    // These are the rules by which vitest's own providers match.
    const counts = picomatch(include, { contains: true, dot: true, ignore });
    const kept = Object.entries(coverage).filter(([path]) => counts(path.split(sep).join("/")));
    const files = filesOf(Object.fromEntries(kept), this.vitest.config.root);
    mkdirSync(dirname(this.lcovFile), { recursive: true });
    writeFileSync(this.lcovFile, lcovOf(files));
    this.vitest.logger.log(`${tableOf(files)}\n`);
    this.checkThreshold(files);
  }

  private get lcovFile(): string {
    return resolve(this.vitest.config.root, this.resolveOptions().reportsDirectory, "lcov.info");
  }

  /** As in vitest, a negative threshold is the most lines that may be missed. */
  private checkThreshold(files: readonly FileCoverage[]): void {
    const least = this.resolveOptions().thresholds?.lines;
    const { ran, all } = countsOf(files);
    if (!least || (all > 0 && (least < 0 ? all - ran <= -least : 100 * ran >= least * all))) return;
    const due = least < 0 ? `all but ${-least}` : `${least}%`;
    this.vitest.logger.error(
      `${ran} of ${all} lines ran, and coverage.thresholds.lines asks for ${due}.`,
    );
    process.exitCode = 1;
  }
}
