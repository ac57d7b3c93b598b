// A trace, for people.
import { getSs58AddressInfo } from "@polkadot-api/substrate-bindings";
import { isRecord, toHex, type Value } from "@subsembly/chain/internal";
import { Keystore } from "@subsembly/host";
import { failureInLog, failureText } from "@subsembly/host/internal";
import { valueText } from "../inspect/text.js";
import { abridged, counted, printable, type Colors } from "../io/terminal.js";
import { WELL_KNOWN_SECRETS } from "../spec/well-known.js";
import type { Change } from "./changes.js";
import type { Effects, Result, TraceReport, Weight } from "./report.js";

const LONGEST_HEX = 100;
const ADDRESS = /^[1-9A-HJ-NP-Za-km-z]{46,50}$/;

/** @param isFull Whether the routine changes are shown with their values. */
export function traceText(report: TraceReport, isFull: boolean, colors: Colors): string {
  return new TraceText(colors)
    .paragraphs(report, isFull)
    .flatMap((lines) => lines.join("\n") || [])
    .join("\n\n");
}

class TraceText {
  /** The development accounts' names, by their keys. */
  private readonly names = new Map<string, string>();

  constructor(private readonly colors: Colors) {
    const keystore = new Keystore();
    for (const uri of WELL_KNOWN_SECRETS.filter((secret) => secret.startsWith("//")))
      this.names.set(toHex(keystore.generate("sr25519", "test", uri)), uri);
  }

  paragraphs(report: TraceReport, isFull: boolean): string[][] {
    const { logs, atBlockEnd, routine } = report;
    const { red, dim } = this.colors;
    const logLines = logs.map((record) => {
      const failure = failureInLog(record);
      const { level, target, message } = record;
      return printable(failure ? failureText(failure) : `[${level} ${target}] ${message}`);
    });
    const items = [...new Set(routine.changes.map(({ item, key }) => item ?? key))].sort();
    const brief = dim(
      `Any block here also changes ${printable(items.join(", "))}. --all shows how.`,
    );
    const stop =
      atBlockEnd.error && `The block could not end with this call in it: ${atBlockEnd.error}`;
    return [
      this.summary(report),
      this.section("Events", this.eventLines(report)),
      this.section("Storage", this.changeLines(report)),
      this.section("Log", logLines),
      this.section("At the block's end, because of the call", this.effectLines(atBlockEnd)),
      stop ? [red(printable(stop))] : [],
      isFull ? this.section("In any block here", this.effectLines(routine)) : [brief],
    ];
  }

  private summary({ call, sender, block, result, fee, weight }: TraceReport): string[] {
    const both = (...parts: (string | null)[]): string => parts.filter(Boolean).join("; ");
    const rows = {
      Call: `${printable(call.name)} ${this.text(call.args)}`.replace(/ \{ +\}$/, ""),
      Sender: sender === null ? "none" : this.text(sender),
      Block: `#${block.number}`,
      Result: this.resultText(result),
      Fee: both(fee.paid && `${fee.paid} paid`, fee.estimated && `${fee.estimated} estimated`),
      Weight: both(
        weight.used && `${weightText(weight.used)} used`,
        weight.declared && `${weightText(weight.declared)} declared`,
        weight.class,
      ),
    };
    return Object.entries(rows).flatMap(([label, text]) =>
      text ? `${this.colors.dim(label.padEnd(7))} ${text}` : [],
    );
  }

  private resultText({ status, error, docs, innerError }: Result): string {
    const { green, yellow, red } = this.colors;
    const cause = printable(`${error}${docs ? `. ${docs}` : ""}`);
    if (status === "refused") return `${red("refused")}, so no block would include it: ${cause}`;
    if (status === "failed") return `${red("failed")} with ${cause}`;
    return innerError ? `${yellow("ok")}, but inside it ${printable(innerError)}` : green("ok");
  }

  private section(title: string, lines: readonly string[]): string[] {
    return lines.length > 0 ? [this.colors.bold(title), ...lines.map((line) => `  ${line}`)] : [];
  }

  private effectLines(effects: Effects): string[] {
    return [...this.eventLines(effects), ...this.changeLines(effects)];
  }

  private eventLines({ events }: Effects): string[] {
    return events.map(({ name, fields }) =>
      fields === null ? printable(name) : `${printable(name)} ${this.text(fields)}`,
    );
  }

  private changeLines({ changes }: Effects): string[] {
    return changes.flatMap((change) => {
      const [place, parts] = [this.placeText(change), this.parts(change.before, change.after, "")];
      const [[path, how] = []] = parts;
      if (path === "") return [`${place}: ${how}`];
      return [place, ...parts.map(([field, text]) => `  ${printable(field)}: ${text}`)];
    });
  }

  private placeText({ item, keys, key, child }: Change): string {
    if (child) return `${key} in the child trie ${child}`;
    const list = keys.map((each) => this.text(each)).join(", ");
    return printable(item ?? key) + (keys.length > 0 ? `(${list})` : "");
  }

  /** The fields that differ, if both values have the same ones. */
  private parts(before: Value, after: Value, path: string): [path: string, text: string][] {
    const namesOf = (value: Value): string => Object.keys(value).join();
    if (!isRecord(before) || !isRecord(after) || namesOf(before) !== namesOf(after))
      return [[path, `${this.text(before)} -> ${this.text(after)}`]];
    return Object.keys(before)
      .filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]))
      .flatMap((name) => this.parts(before[name], after[name], path ? `${path}.${name}` : name));
  }

  private text(value: Value): string {
    const shortened = JSON.stringify(value ?? null, (_, part: unknown) =>
      typeof part === "string" ? this.word(part) : part,
    );
    return printable(valueText(JSON.parse(shortened)));
  }

  private word(text: string): string {
    if (/^0x[\da-f]*$/.test(text) && text.length > LONGEST_HEX)
      return `${abridged(text, LONGEST_HEX / 2)} (${counted(text.length / 2 - 1, "byte")})`;
    const address = ADDRESS.test(text) ? getSs58AddressInfo(text) : undefined;
    return (address?.isValid && this.names.get(toHex(address.publicKey))) || text;
  }
}

function weightText(weight: Weight): string {
  // Before weights had two parts, they were a plain number.
  if (!isRecord(weight)) return `${String(weight)} ps`;
  return `${weight.refTime} ps and ${weight.proofSize} bytes of proof`;
}
