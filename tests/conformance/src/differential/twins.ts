import { Keystore, Overlay, SignatureCache, type Runtime, type State } from "@subsembly/host";
import { attempt, type Outcome } from "@subsembly/test-support/runtimes";
import { equal, toHex, type Bytes } from "@subsembly/test-support/scale";

/** The runtimes answered one call in different ways. */
export class Difference extends Error {
  constructor(
    readonly api: string,
    readonly input: Bytes,
    /** Finds the storage from just before the call. */
    readonly state: () => State,
    readonly detail: string,
    readonly note: string,
  ) {
    super(`${api} (${note}): ${detail}`);
  }
}

/** The same storage twice, so that each runtime writes to its own. */
export class Overlays {
  readonly frame: Overlay;
  readonly ours: Overlay;

  constructor(state: State) {
    this.frame = new Overlay(state);
    this.ours = new Overlay(state);
  }

  each(action: (overlay: Overlay) => void): void {
    action(this.frame);
    action(this.ours);
  }

  /** Each key on which the two disagree. */
  differences(): string[] {
    const found = new Set<string>();
    const pairs = [
      [this.frame, this.ours],
      [this.ours, this.frame],
    ] as const;
    for (const [written, other] of pairs) {
      for (const [key, value] of written.changes()) {
        if (equal(value, other.get(key))) continue;
        found.add(`key ${show(key)}: ${contrast(this.frame.get(key), this.ours.get(key))}`);
      }
    }
    return [...found];
  }
}

function show(bytes: Bytes | undefined): string {
  if (!bytes) return "nothing";
  return toHex(bytes.subarray(0, 200)) + (bytes.length > 200 ? "..." : "");
}

/** Two values, from a little before the first byte that differs. */
function contrast(frame: Bytes | undefined, ours: Bytes | undefined): string {
  let common = 0;
  while (frame && ours && common < frame.length && frame[common] === ours[common]) common++;
  const from = common < 100 ? 0 : common - 40;
  const place = from > 0 ? `from byte ${from}, ` : "";
  return `${place}FRAME has ${show(frame?.subarray(from))} and we have ${show(ours?.subarray(from))}`;
}

function describe({ output, trap }: Outcome): string {
  return trap === undefined ? `returned ${show(output)}` : `trapped with "${trap}"`;
}

export interface Comparison {
  /** Whether to keep the writes of a call that gave this output. Kept writes are compared. */
  readonly keep?: (output: Bytes) => boolean;
  /** Runs after both calls, before their storage is compared. */
  readonly reconcile?: (storage: Overlays) => void;
}

/** Sends each call to both runtimes. */
export class Twins {
  // `set_heap_pages` is among the random calls, and must not starve either runtime.
  readonly options = {
    heapPages: 2048,
    signatureCache: new SignatureCache(),
    keystore: new Keystore(() => new Uint8Array(32).fill(7)),
  };

  constructor(
    readonly frame: Runtime,
    readonly ours: Runtime,
  ) {}

  /**
   * Returns the output that both gave, or `undefined` if both trapped.
   * @throws Difference
   */
  call(
    api: string,
    input: Bytes,
    storage: Overlays,
    note: string,
    { keep, reconcile }: Comparison = {},
  ): Bytes | undefined {
    storage.each((overlay) => overlay.startTransaction());
    const frame = attempt(this.frame, api, input, storage.frame, this.options);
    const ours = attempt(this.ours, api, input, storage.ours, this.options);
    const kept = frame.output !== undefined && keep?.(frame.output) === true;
    let detail = "";
    if (!equal(frame.output, ours.output)) {
      detail = `FRAME ${describe(frame)} and we ${describe(ours)}`;
    } else if (kept) {
      reconcile?.(storage);
      detail = storage.differences().join("\n");
    }
    storage.each((overlay) =>
      kept && !detail ? overlay.commitTransaction() : overlay.rollbackTransaction(),
    );
    if (detail) throw new Difference(api, input, () => storage.frame.toState(), detail, note);
    return frame.output;
  }
}
