// Tries one call on a copy of a chain, and tells what it did.
import { fromBufferToBase58, u32 } from "@polkadot-api/substrate-bindings";
import {
  concat,
  equal,
  EVENTS,
  Names,
  PLAIN,
  readExtrinsic,
  ValueError,
  variantName,
  type Metadata,
  type Notation,
  type Value,
} from "@subsembly/chain/internal";
import type { LogRecord, State } from "@subsembly/host";
import { attempt, blaming, CommandError } from "../errors.js";
import { Sandbox } from "../runtime/sandbox.js";
import { constantOf } from "../runtime/values.js";
import type { Chain } from "./chain.js";
import { differences, idOf, isBookkeeping, namedChange, placesIn } from "./changes.js";
import type { Change, RawChange } from "./changes.js";
import type { TraceFlags } from "./flags.js";
import type { Effects, Result, TracedEvent, TraceReport } from "./report.js";
import { requestOf, type Request } from "./request.js";
import { runBlocks, type Run } from "./run.js";

const QUERY_INFO = "TransactionPaymentApi.queryInfo";

/** @param words A call's name and arguments, or its hex, or an extrinsic's. */
export function traceCall(
  { head, code }: Chain,
  words: readonly string[],
  flags: TraceFlags,
): TraceReport {
  const logs: LogRecord[] = [];
  const sandbox = new Sandbox(code, (record) => logs.push(record));
  try {
    return blaming(code.source, () => {
      const request = requestOf(sandbox, head, words, flags);
      const run = runBlocks(sandbox, request.head, request.sent, logs);
      return new Trace(sandbox, request, run).report();
    });
  } catch (cause) {
    throw cause instanceof ValueError ? new CommandError(cause.message, { cause }) : cause;
  }
}

class Trace {
  private readonly metadata: Metadata;
  private readonly notation: Notation;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly request: Request,
    private readonly run: Run,
  ) {
    this.metadata = sandbox.executor.metadata(request.head.state);
    const toAddress = fromBufferToBase58(constantOf(this.metadata, "System", "SS58Prefix") ?? 42);
    const account = (key: Uint8Array): string =>
      toAddress(new Uint8Array(request.courier?.unmasked(key) ?? key));
    this.notation = { ...PLAIN, large: String, account };
  }

  report(): TraceReport {
    const { head, shown, courier } = this.request;
    const { empty, before, after, overlay, logs } = this.run;
    const { address, call } = readExtrinsic(this.metadata, shown, this.notation);
    const { name, fields: args } = eventOf(call);
    const { result, events } = this.outcome();
    const own = this.withoutRoutine(differences(placesIn(overlay), before, after));
    const info = this.feeInfo();
    const fieldOf = (field: string): Value =>
      courier ? undefined : events.findLast(({ fields }) => fields?.[field])?.fields[field];
    const used = fieldOf("dispatchInfo");
    const isSigned = address !== null;
    return {
      block: { number: head.parent.number + 1, parentHash: head.parent.hash },
      call: { name, args: args ?? {} },
      sender: courier ? "Root" : address,
      result,
      fee: {
        paid: fieldOf("actualFee") ?? null,
        estimated: (isSigned && info?.partialFee) || null,
      },
      weight: {
        declared: info?.weight ?? null,
        used: used?.weight ?? null,
        class: used?.class ?? info?.class ?? null,
      },
      events,
      changes: this.named(own),
      logs,
      atBlockEnd: this.atBlockEnd(own),
      routine: {
        events: this.records(empty.state).map(({ event }) => eventOf(event)),
        changes: this.named(differences(placesIn(empty.overlay), head.state, empty.state)),
      },
    };
  }

  private outcome(): { result: Result; events: TracedEvent[] } {
    const { verdict, after, index } = this.run;
    const { courier } = this.request;
    if (typeof verdict === "string")
      return { result: { status: "refused", error: verdict }, events: [] };
    const eventsIn = (notation: Notation): Value[] =>
      this.records(after, notation)
        .filter(({ phase }) => phase.ApplyExtrinsic === index)
        .map(({ event }) => event);
    const names = new Names(this.metadata);
    const events = eventsIn(this.notation).map(eventOf);
    const innerError = names.errorsInEvents(after).get(index);
    const outer = names.result(verdict);
    if (!courier) return { result: this.resultOf(outer, innerError), events };

    const found = courier.ownEvents(eventsIn(PLAIN));
    if (!found)
      throw new CommandError(`The call cannot run as Root, since sudo ends with ${outer}.`);
    const result = this.resultOf(found.error ? variantName(found.error) : "ok", innerError);
    return { result, events: events.slice(found.start, found.end) };
  }

  private resultOf(error: string, innerError: string | undefined): Result {
    if (error === "ok") return { status: "ok", error: null, ...(innerError && { innerError }) };
    const docs = this.metadata.content.pallets
      .flatMap(({ name, errors }) =>
        this.metadata.types
          .variants(errors?.type)
          .filter((each) => `${name}.${each.name}` === error),
      )
      .flatMap((variant) => variant.docs.map((line) => line.trim()))
      .join(" ");
    return { status: "failed", error, ...(docs && { docs }) };
  }

  private atBlockEnd(own: readonly RawChange[]): Effects & { error: string | null } {
    const { end, empty, overlay } = this.run;
    if (end instanceof Error) return { events: [], changes: [], error: end.message };
    const told = new Map(own.map((change) => [idOf(change), change]));
    const isTold = (change: RawChange): boolean =>
      told.has(idOf(change)) && equal(told.get(idOf(change))?.after, change.after);
    const later = differences(placesIn(overlay, empty.overlay), empty.state, end)
      .filter((change) => !isTold(change))
      .map((change) => {
        const earlier = told.get(idOf(change));
        return earlier ? { ...change, before: earlier.after } : change;
      });
    const lastEvents = (state: State): TracedEvent[] =>
      this.records(state).flatMap(({ phase, event }) =>
        phase === "Finalization" ? eventOf(event) : [],
      );
    const usual = lastEvents(empty.state).map((event) => JSON.stringify(event));
    const events = lastEvents(end).filter((event) => {
      const at = usual.indexOf(JSON.stringify(event));
      if (at >= 0) usual.splice(at, 1);
      return at < 0;
    });
    return { events, changes: this.named(this.withoutRoutine(later)), error: null };
  }

  private withoutRoutine(changes: readonly RawChange[]): RawChange[] {
    const { courier } = this.request;
    return changes.filter(
      (each) => !isBookkeeping(this.metadata, each) && !courier?.owns(each.key),
    );
  }

  private named(changes: readonly RawChange[]): Change[] {
    const { courier } = this.request;
    return changes
      .map((each) =>
        courier ? { ...each, before: courier.restored(each.key, each.before) } : each,
      )
      .filter(({ before, after }) => !equal(before, after))
      .map((change) => namedChange(this.metadata, this.notation, change));
  }

  private records(state: State, notation = this.notation): Value[] {
    return this.metadata.itemAt(EVENTS)?.get(state, [], notation) ?? [];
  }

  /** The weight that the call declares and the fee for that, if the runtime tells them. */
  private feeInfo(): Value {
    const { shown } = this.request;
    const method = this.metadata.methods.find(({ name }) => name === QUERY_INFO);
    if (!method) return undefined;
    const info = attempt(() => {
      const input = concat(shown, u32.enc(shown.length));
      const output = this.sandbox.executor.call(this.run.before, method.entry, input);
      return this.metadata.decode(method.output, output, QUERY_INFO, this.notation);
    });
    return info instanceof Error ? undefined : info;
  }
}

/** Of an event or a call. */
function eventOf(variant: Value): TracedEvent {
  const name = variantName(variant);
  return { name, fields: typeof variant === "string" ? null : variant[name] };
}
