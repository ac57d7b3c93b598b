// What a signed transaction relies on: each call's indices and arguments, and the envelope.
import { successorOf, TypeComparison, type Metadata, type Pallet } from "@subsembly/chain/internal";
import type { Code } from "../runtime/code.js";
import { finding, type Finding, type Kind } from "./finding.js";

export function transactionFindings(old: Code, now: Code): Finding[] {
  return new TransactionCheck(old, now).run();
}

class TransactionCheck {
  private readonly found: Finding[] = [];
  private readonly before: Metadata;
  private readonly after: Metadata;
  private readonly types: TypeComparison;

  constructor(
    private readonly old: Code,
    private readonly now: Code,
  ) {
    [this.before, this.after] = [old.metadata, now.metadata];
    // A call that holds another would otherwise repeat that one's change.
    this.types = new TypeComparison(
      this.before.types,
      this.after.types,
      this.before.partType("Call"),
    );
  }

  run(): Finding[] {
    const [old, now] = [this.before.content.pallets, this.after.content.pallets];
    for (const pallet of old) this.checkPallet(pallet, successorOf(pallet, old, now));
    for (const { name, index } of now) {
      if (old.some((pallet) => successorOf(pallet, old, now)?.name === name)) continue;
      this.found.push(finding("note", "pallet", name, `The pallet is new, at index ${index}.`));
    }
    this.checkEnvelope();
    return this.found;
  }

  private checkPallet(old: Pallet, now: Pallet | undefined): void {
    const calls = this.before.types.variants(old.calls?.type);
    const report = (change: string): void => {
      if (calls.length > 0) this.changed("pallet", old.name, change);
      else this.found.push(finding("note", "pallet", old.name, `${change}.`));
    };
    if (!now) return report("The pallet was removed");
    if (now.index !== old.index) report(`The pallet moved from index ${old.index} to ${now.index}`);
    if (now.name !== old.name) this.renamed("pallet", old.name, now.name);

    const newCalls = this.after.types.variants(now.calls?.type);
    for (const call of calls) {
      const subject = `${old.name}.${call.name}`;
      const successor = successorOf(call, calls, newCalls);
      const change = successor && this.types.change(call.fields, successor.fields);
      if (!successor || (change && successor.name !== call.name)) {
        this.changed("call", subject, "The call was removed");
        continue;
      }
      if (successor.index !== call.index) {
        this.changed(
          "call",
          subject,
          `The call moved from index ${call.index} to ${successor.index}`,
        );
      }
      if (change) this.changed("call", subject, `Its arguments changed: ${change}`);
      if (successor.name !== call.name) this.renamed("call", subject, successor.name);
    }
  }

  private checkEnvelope(): void {
    const report = (subject: string, change: string | undefined): void => {
      if (change) this.changed("transaction-format", subject, `Its encoding changed: ${change}`);
    };
    for (const part of ["Address", "Signature"] as const) {
      const [old, now] = [this.before.partType(part), this.after.partType(part)];
      if (old === undefined || now === undefined) continue;
      report(`The ${part.toLowerCase()}`, this.types.change([{ type: old }], [{ type: now }]));
    }
    // An extension that adds no bytes comes and goes unnoticed.
    const fields = (
      { content }: Metadata,
      side: "type" | "additionalSigned",
    ): { name: string; type: number }[] =>
      (content.extrinsic.extensionsByVersion[0] ?? []).map((each) => ({
        name: each.identifier,
        type: each[side],
      }));
    const change = (side: "type" | "additionalSigned"): string | undefined =>
      this.types.change(fields(this.before, side), fields(this.after, side));
    report("The list of extensions", change("type") ?? change("additionalSigned"));
  }

  /** A change that is safe only if wallets are told of it. */
  private changed(kind: Kind, subject: string, change: string): void {
    const version = this.old.version.transactionVersion;
    this.found.push(
      this.now.version.transactionVersion > version
        ? finding("note", kind, subject, `${change}. The transaction version rose, as it must.`)
        : finding(
            "break",
            kind,
            subject,
            `${change}. Undo that, or raise transactionVersion above ${version}.`,
          ),
    );
  }

  private renamed(kind: Kind, subject: string, name: string): void {
    const message = `Its index now belongs to ${name}. Clients need the new name, and if that is another ${kind}, transactionVersion must rise.`;
    this.found.push(finding("warning", kind, subject, message));
  }
}
