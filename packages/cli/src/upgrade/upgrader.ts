// Sends an upgrade to a copy of a chain, through a node's pool and into a block.
import {
  bareExtrinsic,
  CODE,
  equal,
  hashOf,
  Names,
  NO_BYTES,
  startBlock,
  storagePrefix,
  ValueError,
  type Metadata,
} from "@subsembly/chain/internal";
import type { StorageChange } from "@subsembly/host";
import { failureText, standInCode } from "@subsembly/host/internal";
import { attempt } from "../errors.js";
import type { Code } from "../runtime/code.js";
import { funding, type Head } from "../runtime/sandbox.js";
import { routesOf, type Route } from "./routes.js";
import type { BuiltBlock, TrialChain } from "./trial-chain.js";

const AUTHORIZED = storagePrefix("System", "AuthorizedUpgrade");
const NO_ROOM = "No block has room for its length or its weight";

/** The block that replaced the code, or why none did. */
export type Sent = BuiltBlock | string;

export class Upgrader {
  private readonly metadata: Metadata;
  private readonly version: Uint8Array;

  constructor(
    private readonly chain: TrialChain,
    private readonly head: Head,
    code: Code,
  ) {
    this.metadata = code.metadata;
    this.version = code.ask("Core_version");
  }

  /** The routes by which a sender with ample funds replaces the runtime with tiny code. */
  *routes(): Generator<Route> {
    const { executor } = this.chain;
    const code = standInCode(this.version, 0);
    const started = attempt(() => startBlock(executor, this.chain.opening(this.head)));
    if (started instanceof Error) return;
    const { draft } = started;
    for (const route of routesOf(this.metadata, this.head.state)) {
      draft.overlay.startTransaction();
      const outcome = explained(() => {
        for (const [key, value] of this.funds(route)) draft.overlay.set(key, value);
        return draft.apply(this.transaction(route, code));
      });
      const isOpen = typeof outcome !== "string" && equal(draft.overlay.get(CODE), code);
      draft.overlay.rollbackTransaction();
      if (isOpen) yield route;
    }
  }

  /** @param isFunded Whether the sender is first given more than any fee. */
  send(route: Route, size: number, isFunded: boolean): Sent {
    const code = standInCode(this.version, size);
    return explained(() =>
      this.include(this.transaction(route, code), code, isFunded ? this.funds(route) : []),
    );
  }

  /** The last step of an upgrade by a vote: Root has authorized the hash, and anyone sends the code. */
  sendAuthorized(size: number): Sent {
    const code = standInCode(this.version, size);
    return explained(() => {
      const call = this.metadata.encodeCall("System.applyAuthorizedUpgrade", [code]);
      const authorized = this.metadata.itemAt(AUTHORIZED)?.change([], [hashOf(code), true]);
      return this.include(bareExtrinsic(call), code, authorized ? [authorized] : []);
    });
  }

  private funds({ sender }: Route): StorageChange[] {
    return funding(this.metadata, this.head.state, sender);
  }

  private transaction({ carrier, sender }: Route, code: Uint8Array): Uint8Array {
    return this.chain.transaction(this.head, carrier.encode(code), sender);
  }

  private include(extrinsic: Uint8Array, code: Uint8Array, forced: StorageChange[]): Sent {
    const head = { ...this.head, state: this.head.state.with(forced) };
    const refusal = this.chain.poolRefusal(head, extrinsic);
    if (refusal) return refusal.isTooLarge ? NO_ROOM : `The pool refuses it: ${refusal.reason}`;
    const block = this.chain.build(head, [extrinsic]);
    if (equal(block.state.get(CODE), code)) return block;
    const [refused] = block.refused;
    if (refused) return `The block's author refuses it: ${refused[1]}`;
    return block.isFull ? NO_ROOM : this.failureIn(block);
  }

  private failureIn({
    results: [output = NO_BYTES],
    state,
    inherents,
    failures,
  }: BuiltBlock): string {
    const names = new Names(this.metadata);
    const result = names.result(output);
    const error = result === "ok" ? names.errorsInEvents(state).get(inherents) : result;
    const outcome = error ? `It fails with ${error}` : "It succeeds, but the code stays as it was";
    return [outcome, ...failures.map(failureText)].join(". ");
  }
}

/** Gives the cause if the runtime traps, or has no such call or address. */
function explained<T>(run: () => T): T | string {
  try {
    const result = attempt(run);
    return result instanceof Error ? result.message : result;
  } catch (error) {
    if (error instanceof ValueError) return error.message;
    throw error;
  }
}
