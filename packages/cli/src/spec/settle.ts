// Puts a genesis config in the form that its runtime reads.
//
// People write a balance as a number or as a string, but a runtime takes one form for each field,
// and its metadata does not say which. So the runtime decides: a value is respelled only after the
// runtime has refused it, or one in the same position of the same list, and only as the same value.
import { buildGenesis, ChainSpecError, withTimeLimit, type State } from "@subsembly/host";
import {
  GenesisRefusedError,
  merge,
  parseJson,
  presetNames,
  readPreset,
  type JsonObject,
} from "@subsembly/host/internal";
import { stringify } from "lossless-json";
import { TIME_LIMIT_MS, type Code } from "../runtime/code.js";
import { membersOf, pathText, type Path } from "./json-lines.js";
import { readRefusal, type Refusal } from "./refusal.js";
import { looksRounded, SPELLINGS, tidied, type Spelling } from "./spellings.js";

/** Rust's longest tuple. The items of anything longer are all of one type. */
const LONGEST_TUPLE = 16;
const MAX_ATTEMPTS = 256;

interface Leaf {
  readonly path: string;
  /** The path with a star for each position in a list. Leaves that share it likely share a type. */
  readonly column: string;
  readonly written: unknown;
  /** The runtime's reason, for each spelling that it has refused. */
  readonly refused: Map<Spelling, string>;
  readonly set: (value: unknown) => void;
  spelling: Spelling;
}

/**
 * Builds the genesis, and respells `json` in place so that a stock node builds the same from it.
 * @throws ChainSpecError, RuntimeTrapError
 */
export function settleGenesis(code: Code, type: "patch" | "config", json: JsonObject): State {
  const defaults = type === "patch" ? presetOf(code, undefined) : undefined;
  const attempt = (): State | Refusal => tryBuilding(code, merge(defaults, json));
  const leaves = [...leavesOf(json)];
  let outcome = attempt();
  for (let attempts = 1; "cause" in outcome; attempts++) {
    const { path, cause } = outcome;
    const leaf = leaves.find((candidate) => candidate.path === path);
    if (!leaf || attempts === MAX_ATTEMPTS)
      throw new ChainSpecError(path ? `${path}: ${cause}` : cause);
    leaf.refused.set(leaf.spelling, cause);
    respell(leaf, leaves, () => isQuotedByRuntime(code, leaf.path));
    outcome = attempt();
  }
  tidy(leaves, outcome, attempt);
  return outcome;
}

export function presetOf(code: Code, name: string | undefined): unknown {
  const text = withTimeLimit(TIME_LIMIT_MS, () => readPreset(code.runtime, name));
  return text === undefined ? undefined : parseJson(text);
}

function tryBuilding({ bytes, runtime }: Code, config: unknown): State | Refusal {
  const genesis = { type: "config", json: stringify(config) ?? "" } as const;
  try {
    return withTimeLimit(TIME_LIMIT_MS, () => buildGenesis({ code: bytes, genesis }, runtime));
  } catch (error) {
    if (!(error instanceof GenesisRefusedError)) throw error;
    return readRefusal(error.reason, config);
  }
}

/** Moves a refused leaf to its next spelling, with the rest of its column to spare a build for each. */
function respell(leaf: Leaf, leaves: readonly Leaf[], isQuoted: () => boolean): void {
  const cause = [...leaf.refused.values()].join();
  const next = (Object.keys(SPELLINGS) as Spelling[]).find(
    (spelling) =>
      !leaf.refused.has(spelling) &&
      SPELLINGS[spelling](leaf.written) !== undefined &&
      // Digits in quotes could also be read as hex, or as a name, so these need evidence.
      (spelling !== "quoted" || (cause.includes("expected a string") && isQuoted())),
  );
  if (!next) throw new ChainSpecError(`${leaf.path}: ${reasonFor(leaf)}`);
  for (const other of leaves) {
    if (other !== leaf && (other.column !== leaf.column || other.refused.size > 0)) continue;
    const value = SPELLINGS[next](other.written);
    if (value === undefined) continue;
    other.spelling = next;
    other.set(value);
  }
}

function reasonFor({ written, refused }: Leaf): string {
  if (looksRounded(written))
    return `${String(written)} looks rounded. Write out all of its digits.`;
  const [first = ""] = refused.values();
  const asNumber = refused.get("number") ?? first;
  return asNumber === first ? first : `${first}; and as a number: ${asNumber}`;
}

/** Whether the runtime's own defaults or presets have digits in quotes in that place. */
function isQuotedByRuntime(code: Code, path: string): boolean {
  const place = (text: string): string => text.replace(/\[\d+\](?!$)/g, "[]");
  const names = withTimeLimit(TIME_LIMIT_MS, () => presetNames(code.runtime));
  return [undefined, ...names]
    .flatMap((name) => [...leavesOf(presetOf(code, name))])
    .some(
      ({ path: other, written }) =>
        place(other) === place(path) && typeof written === "string" && /^-?\d+$/.test(written),
    );
}

/** Gives addresses one prefix and hex one case, unless the state shows that some were just text. */
function tidy(leaves: readonly Leaf[], state: State, attempt: () => State | Refusal): void {
  const untidy = leaves.filter(
    ({ spelling, written }) => spelling === "written" && tidied(written) !== written,
  );
  if (untidy.length === 0) return;
  for (const { set, written } of untidy) set(tidied(written));
  const outcome = attempt();
  if ("cause" in outcome || Buffer.compare(outcome.root(), state.root()) !== 0) {
    for (const { set, written } of untidy) set(written);
  }
}

function* leavesOf(value: unknown, path: Path = [], column = ""): Generator<Leaf> {
  const members = membersOf(value);
  for (const [key, member] of members) {
    const isLeaf = membersOf(member).length === 0;
    const isInList = members.length > LONGEST_TUPLE || (typeof key === "number" && !isLeaf);
    const [inner, innerColumn] = [[...path, key], `${column}/${isInList ? "*" : key}`];
    if (!isLeaf) yield* leavesOf(member, inner, innerColumn);
    else {
      yield {
        path: pathText(inner),
        column: innerColumn,
        written: member,
        refused: new Map(),
        set: (spelled) => void ((value as JsonObject)[key] = spelled),
        spelling: "written",
      };
    }
  }
}
