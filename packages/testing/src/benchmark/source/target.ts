// Finds the method that a weight is written to and read from.
import { join } from "node:path";
import type ts from "typescript";
import type { CallOutline, PalletOutline } from "../outline.js";
import type { Draft } from "./draft.js";
import { classIn, methodIn, parse } from "./syntax.js";

export const RUNTIME_FILE = "assembly/runtime.ts";

/** A class of weights, which may not exist yet. */
export interface Home {
  readonly path: string;
  readonly owner: string;
}

export interface Target extends Home {
  readonly method: string;
  /** Absent for a `_` method. */
  readonly call: CallOutline | undefined;
  /** The pallet's files. */
  readonly paths: readonly string[];
  /** The pallet's own class, if this one is a runtime's and replaces it. */
  readonly replaces: Home | undefined;
}

/** The pallet's own class. A new one goes beside its calls, or else beside its hooks. */
export function homeOf(draft: Draft, { name, paths, calls }: PalletOutline): Home {
  const fileWith = (owner: string): string | undefined =>
    paths.find((path) => classIn(parse(draft.read(path)), owner));
  const owner = `${name}Weights`;
  const path = fileWith(owner) ?? calls[0]?.path ?? fileWith(`${name}Hooks`) ?? paths.at(-1) ?? "";
  return { path, owner };
}

export function overrideOf(directory: string, { instance }: PalletOutline): Home {
  return { path: join(directory, RUNTIME_FILE), owner: `${instance}Weights` };
}

export function methodAt(
  draft: Draft,
  home: Home | undefined,
  name: string,
): ts.MethodDeclaration | undefined {
  return home && methodIn(draft.read(home.path), home.owner, name);
}
