// Declares tests of mistakes, and finds out what a mistaken project is told.
import { existsSync } from "node:fs";
import { BuildError } from "@subsembly/runtime-builder";
import { describe, expect, it } from "vitest";
import { withProject, type Files } from "./project.js";
import { SAMPLE } from "./sample.js";

/** By error code, then by a description of the mistake: the files that differ from the sample. */
export type Mistakes = Readonly<Record<string, Readonly<Record<string, Files>>>>;

/** One test for each mistake, which holds its whole message to a snapshot. */
export function testMistakes(mistakes: Mistakes): void {
  for (const [code, cases] of Object.entries(mistakes)) {
    describe(code, () => {
      for (const [mistake, files] of Object.entries(cases)) {
        it(`is reported for ${mistake}`, () =>
          withProject({ ...SAMPLE, ...files }, async (project) => {
            const error = await refusalOf(() => project.compile());
            expect(error.code, error.message).toBe(code);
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

export async function refusalOf(build: () => unknown): Promise<BuildError> {
  try {
    await build();
  } catch (error) {
    if (error instanceof BuildError) return error;
    throw error;
  }
  throw new Error("The mistake was accepted.");
}
