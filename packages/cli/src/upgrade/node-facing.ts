// What a node relies on: the version, the slot duration, the runtime APIs and the imports.
import { InvalidRuntimeError, type State } from "@subsembly/host";
import { unknownImports } from "@subsembly/host/internal";
import { blaming } from "../errors.js";
import { apisOf } from "../inspect/describe.js";
import type { Code } from "../runtime/code.js";
import { finding, type Finding } from "./finding.js";

/** A node that has been calling one of these cannot go on without it. */
const VITAL_APIS = [
  "Core",
  "BlockBuilder",
  "TaggedTransactionQueue",
  "AuraApi",
  "BabeApi",
  "GrandpaApi",
];
/** Each gives the duration in its first eight bytes. */
const SLOT_METHODS = { AuraApi: "slot_duration", BabeApi: "configuration" };

type Side = readonly [code: Code, state: State | undefined];

export function versionFindings({ version: old }: Code, { version: now }: Code): Finding[] {
  const found: Finding[] = [];
  if (old.specName !== now.specName) {
    const message = `It changed from "${old.specName}" to "${now.specName}", so set_code will refuse the upgrade.`;
    found.push(finding("break", "spec-name", "specName", message));
  }
  if (now.specVersion <= old.specVersion) {
    const message = `It is ${now.specVersion}, so set_code will refuse the upgrade. Raise it above ${old.specVersion}.`;
    found.push(finding("break", "spec-version", "specVersion", message));
  }
  if (now.transactionVersion < old.transactionVersion) {
    const message = `It fell from ${old.transactionVersion} to ${now.transactionVersion}, which wallets know as another set of calls.`;
    found.push(finding("break", "transaction-version", "transactionVersion", message));
  }
  return found;
}

export function slotFindings(old: Side, now: Side): Finding[] {
  const [before, after] = [slotDuration(...old), slotDuration(...now)];
  if (before === undefined || after === undefined || before === after) return [];
  const message = `It changed from ${before} ms to ${after} ms. Nodes keep the duration that they started with, so the chain will stall.`;
  return [finding("break", "slot-duration", "The slot duration", message)];
}

export function apiFindings(old: Code, now: Code): Finding[] {
  const vital = VITAL_APIS.filter((name) => old.has(name) && !now.has(name));
  const others = apisOf(old).filter(
    ({ id, name }) =>
      !vital.includes(name ?? "") && !now.version.apis.some(([kept]) => kept === id),
  );
  return [
    ...vital.map((name) =>
      finding("break", "api", name, "The API was removed, and nodes need it."),
    ),
    ...others.map(({ id, name }) =>
      finding("warning", "api", name ?? id, "The API was removed, so whatever calls it will fail."),
    ),
  ];
}

/** The nodes evidently have whatever the old runtime imports. */
export function importFindings(old: Code, now: Code): Finding[] {
  const known = unknownImports(old.bytes);
  const message =
    "The new runtime imports it, and a stock node has no such function. set_code would take the code, and then no node could load it.";
  return unknownImports(now.bytes)
    .filter((name) => !known.includes(name))
    .map((name) => finding("break", "host-function", name, message));
}

function slotDuration(code: Code, state: State | undefined): bigint | undefined {
  const method = Object.entries(SLOT_METHODS)
    .find(([api]) => code.has(api))
    ?.join("_");
  if (method === undefined) return undefined;
  const output = code.ask(method, state);
  return blaming(code.source, () => {
    if (output.length < 8) throw new InvalidRuntimeError(`${method} gave no duration.`);
    return Buffer.from(output).readBigUInt64LE();
  });
}
