// Declares tests of mistakes, and finds out what a mistaken project is told.
import { existsSync } from "node:fs";
import { BuildError, type BuildWarning } from "@subsembly/runtime-builder";
import { loadConfig, prepareRuntime } from "@subsembly/runtime-builder/internal";
import { describe, expect, it } from "vitest";
import { withProject, type Files, type Project } from "./project.js";
import { SAMPLE, STRICT } from "./sample.js";

/** By error code, then by a description of the mistake: the files that differ from the sample. */
export type Mistakes = Readonly<Record<string, Readonly<Record<string, Files>>>>;

/**
 * A build asks the compiler for more once the builder has found a mistake, which takes a second or two.
 * So only with MISTAKES=whole is it asked here, to show that it repeats none of them.
 */
async function build(project: Project): Promise<void> {
  const { directory } = project;
  if (process.env.MISTAKES !== "whole")
    await prepareRuntime(directory, await loadConfig(directory), { stopsEarly: true });
  await project.compile();
}

/** One test for each mistake, which holds its whole message to a snapshot. */
export function testMistakes(mistakes: Mistakes): void {
  for (const [code, cases] of Object.entries(mistakes)) {
    describe(code, () => {
      for (const [mistake, files] of Object.entries(cases)) {
        it(`is reported for ${mistake}`, () =>
          withProject({ ...SAMPLE, ...files }, async (project) => {
            const error = await refusalOf(() => build(project));
            expect(
              error.errors.map((it) => it.code),
              error.message,
            ).toEqual([code]);
            expect(error.message).toMatch(/^\S+:\d+:\d+ - error [a-z-]+: .+\n[^]*Fix: .+$/);
            expect(error.message).not.toMatch(/build\/generated|~lib|\n\s+at /);
            expect(error.message).not.toContain(project.directory);
            expect(existsSync(project.path("build"))).toBe(false);
            expect(error.message).toMatchSnapshot();
          }));
      }
    });
  }
}

/** As `testMistakes` in a strict project. In any other, the same words must be a warning. */
export function testStrictMistakes(mistakes: Mistakes): void {
  for (const [code, cases] of Object.entries(mistakes)) {
    describe(code, () => {
      for (const [mistake, files] of Object.entries(cases)) {
        it(`is an error if strict, and else a warning, for ${mistake}`, async () => {
          const error = await withProject({ ...SAMPLE, ...STRICT, ...files }, (project) =>
            refusalOf(() => build(project)),
          );
          expect(
            error.errors.map((it) => it.code),
            error.message,
          ).toContain(code);
          expect(error.message).toMatchSnapshot();

          const expected = error.errors.map((it) => ({
            ...it,
            message: it.message.replace(" - error ", " - warning "),
          }));
          const warnings = await warningsOf(files);
          expect(warnings).toEqual(expect.arrayContaining(expected));
          expect(warnings[0]?.code).toBe(code);
        });
      }
    });
  }
}

/** What the sample with these files is warned of before it is compiled. System is not its concern. */
export async function warningsOf(files: Files): Promise<BuildWarning[]> {
  const { sources } = await withProject({ ...SAMPLE, ...files }, async ({ directory }) =>
    prepareRuntime(directory, await loadConfig(directory)),
  );
  return sources.warnings.filter(({ message }) => !message.includes(": System is not strict"));
}

export async function refusalOf(build: () => unknown): Promise<BuildError> {
  try {
    await build();
  } catch (error) {
    if (error instanceof BuildError) return error;
    throw error;
  }
  throw new Error("The mistake was accepted.");
}
