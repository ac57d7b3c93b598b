import { join } from "node:path";
import type { z } from "zod";
import { BuildError, placeOfFile, suggest, type Place } from "../errors.js";
import { readText } from "../files.js";
import { PROJECT, readPackage } from "../source/packages.js";
import { CONFIG_FILE, evaluate } from "./evaluate.js";
import { describePath, findRepeatedKey, placeOfKey, type KeyPath } from "./places.js";
import {
  configSchema,
  palletSchema,
  tokenSchema,
  versionSchema,
  type RuntimeConfig,
} from "./schema.js";

export interface LoadedConfig {
  readonly config: RuntimeConfig;
  /** Where a key is written. */
  readonly at: (...path: KeyPath) => Place;
}

/** Runs the config anew. `cache` is a folder in which its transpiled files may be kept. */
export async function loadConfig(directory: string, cache?: string): Promise<LoadedConfig> {
  const file = join(directory, CONFIG_FILE);
  const text = readText(file);
  if (text === undefined) {
    throw new BuildError(
      "config-missing",
      placeOfFile(CONFIG_FILE),
      "There is no such file here.",
      "Run the command in a runtime's folder.",
    );
  }
  const at = (...path: KeyPath): Place => placeOfKey(CONFIG_FILE, text, path);
  // The loader reads package.json too, and would blame the config for a fault in it.
  readPackage(PROJECT, directory);
  const value = await evaluate(file, text, cache);
  if (value === undefined) {
    throw new BuildError(
      "config-invalid",
      at(),
      "The config has no default export.",
      "Write export default defineRuntime({ ... }).",
    );
  }
  const repeated = findRepeatedKey(CONFIG_FILE, text);
  if (repeated) {
    throw new BuildError(
      "name-repeated",
      repeated.place,
      `The key ${repeated.key} is written twice, so the first would be lost.`,
      "Rename or remove one of them.",
    );
  }
  return checkConfig(value, at);
}

export function checkConfig(value: unknown, at: LoadedConfig["at"]): LoadedConfig {
  const checked = configSchema.safeParse(value, { reportInput: true });
  if (checked.success) return { config: checked.data, at };
  // A misspelt key also shows up as a missing one, and the misspelling is the better message.
  const { issues } = checked.error;
  throw explain(issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0], at);
}

function explain(issue: z.core.$ZodIssue | undefined, at: LoadedConfig["at"]): BuildError {
  const path = issue?.path ?? [];
  const subject = path.length === 0 ? "The config" : describePath(path);
  if (issue?.code === "unrecognized_keys") {
    const [key = ""] = issue.keys;
    const { shape } =
      { version: versionSchema, token: tokenSchema, pallets: palletSchema }[String(path[0])] ??
      configSchema;
    return new BuildError(
      "config-unknown",
      at(...path, key),
      `${subject} has no key "${key}".`,
      suggest(key, Object.keys(shape)),
    );
  }
  if (issue?.code === "invalid_value") {
    const value = String(issue.input);
    return new BuildError(
      "config-unknown",
      at(...path),
      `${subject} cannot be "${value}".`,
      suggest(value, issue.values.map(String)),
    );
  }
  const cause =
    issue?.input === undefined
      ? `${subject} is missing.`
      : `${subject} has the wrong kind of value.`;
  return new BuildError(
    "config-invalid",
    at(...path),
    cause,
    `Give ${issue?.message ?? "a config"}.`,
  );
}
