import { BuildError } from "../errors.js";
import type { LoadedConfig } from "./load.js";
import { describePath, type KeyPath } from "./places.js";

const MAX_DEPTH = 64;

/** A preset's value as JSON, with every digit of a bigint. */
export function presetJson(value: unknown, path: KeyPath, at: LoadedConfig["at"]): string {
  const refuse = (cause: string, fix: string): never => {
    throw new BuildError(
      "config-invalid",
      at(...path),
      `${describePath(path.slice(0, 8))} ${cause}.`,
      fix,
    );
  };
  if (path.length > MAX_DEPTH)
    refuse(`is nested more than ${MAX_DEPTH} deep`, "Make sure that it does not contain itself.");
  if (typeof value === "bigint") return value.toString();
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    refuse(
      "is not a whole number that JavaScript holds exactly",
      'Write it as a bigint, with an "n" after the digits.',
    );
  }
  if (value === null || ["boolean", "number", "string"].includes(typeof value))
    return JSON.stringify(value);
  if (Array.isArray(value))
    return `[${Array.from(value, (item, index) => presetJson(item, [...path, index], at)).join()}]`;
  if (Object.prototype.toString.call(value) !== "[object Object]") {
    refuse(
      "has no form in JSON",
      "Use null, a boolean, a number, a bigint, a string, an array or a plain object.",
    );
  }
  const fields = Object.entries(value as object).map(
    ([key, field]) => `${JSON.stringify(key)}:${presetJson(field, [...path, key], at)}`,
  );
  return `{${fields.join()}}`;
}
