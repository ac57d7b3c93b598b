// A runtime's report, for people.
import type { Value } from "@subsembly/chain/internal";
import { abridged, counted, printable, type Colors } from "../io/terminal.js";
import type { PalletReport, Report, StorageReport, VariantReport } from "./describe.js";

const LONGEST_VALUE = 160;

export function reportText(report: Report, colors: Colors): string {
  const pallets = report.pallets.flatMap((pallet) => ["", ...palletLines(pallet, colors)]);
  return [...summaryLines(report, colors), ...pallets].join("\n");
}

/** With no quotes around numbers and hex, which are strings only for JSON's sake. */
export function valueText(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(valueText).join(", ")}]`;
  if (value === null || typeof value !== "object") return String(value ?? "None");
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${valueText(field)}`);
  return `{ ${fields.join(", ")} }`;
}

function summaryLines(report: Report, { dim }: Colors): string[] {
  const { spec, code, version } = report;
  const chainType = typeof spec?.chainType === "object" ? spec.chainType.Custom : spec?.chainType;
  const rows = {
    Chain: spec && `${spec.name} (${spec.id}), ${chainType}, ${spec.raw ? "raw" : "plain"}`,
    Runtime: `${version.specName}, spec version ${version.specVersion}, transaction version ${version.transactionVersion}`,
    Build: `${version.implName}, impl version ${version.implVersion}, authoring version ${version.authoringVersion}, system version ${version.systemVersion}`,
    Code: `${counted(code.size, "byte")}${code.compressed ? ", compressed" : ""}`,
    Hash: code.hash,
    Metadata: `version ${report.metadataVersion}`,
    APIs: report.apis.map((api) => `${api.name ?? api.id} ${api.version}`).join(", "),
    Extensions: report.extensions.join(", "),
  };
  return Object.entries(rows).flatMap(([label, text]) =>
    text ? [`${dim(label.padEnd(11))} ${printable(text)}`] : [],
  );
}

function palletLines(pallet: PalletReport, { bold, dim }: Colors): string[] {
  const sections = {
    Calls: pallet.calls.map(variantText),
    Storage: pallet.storage.map(storageText),
    Constants: pallet.constants.map(
      ({ name, type, value }) => `${name}: ${type} = ${abridged(valueText(value), LONGEST_VALUE)}`,
    ),
    Events: pallet.events.map(variantText),
    Errors: pallet.errors.map(variantText),
  };
  const lines = Object.entries(sections).flatMap(([title, entries]) =>
    entries.length > 0
      ? [`  ${dim(title)}`, ...entries.map((text) => `    ${printable(text)}`)]
      : [],
  );
  return [`${bold(printable(pallet.name))} (index ${pallet.index})`, ...lines];
}

function variantText({ index, name, fields }: VariantReport): string {
  const list = fields.map((field) => (field.name ? `${field.name}: ${field.type}` : field.type));
  return `${String(index).padEnd(2)} ${name}${list.length > 0 ? `(${list.join(", ")})` : ""}`;
}

function storageText({ name, keys, type }: StorageReport): string {
  return `${name}: ${keys.map((key) => `${key.hasher}(${key.type}) -> `).join("")}${type}`;
}
