// Authors blocks for one runtime, and imports each as another node would.
import {
  authorBlock,
  BlockError,
  checkImport,
  clockData,
  concat,
  encodeBlock,
  encodeInherentData,
  hashOf,
  ScaleReader,
  type AuthoredBlock,
  type Candidate,
  type Hex,
  type Opening,
} from "@subsembly/chain/internal";
import type { Code } from "../runtime/code.js";
import { Sandbox, type Head } from "../runtime/sandbox.js";

const CHECK_INHERENTS = "BlockBuilder_check_inherents";
/** What FRAME logs before it takes a stored value to be absent. */
const UNREAD = /^Corrupted state at `(0x[\da-f]+)`/;

export interface BuiltBlock extends AuthoredBlock<Candidate>, Head {}

export class TrialChain extends Sandbox {
  /** The keys whose values the runtime said that it could not decode. */
  readonly unread: ReadonlySet<Hex>;

  constructor(code: Code) {
    const unread = new Set<Hex>();
    super(code, ({ target, message }) => {
      const key = target === "runtime::storage" && UNREAD.exec(message)?.[1];
      if (key) unread.add(key as Hex);
    });
    this.unread = unread;
  }

  /** @throws RuntimeTrapError, BlockError */
  build(head: Head, transactions: readonly Uint8Array[] = []): BuiltBlock {
    const opening = this.opening(head);
    const candidates = transactions.map((data) => ({ data })).values();
    const block = authorBlock(this.executor, { ...opening, candidates });
    this.checkInherents(block, opening);
    checkImport(this.executor, block);
    const [hash, number] = [hashOf(block.encodedHeader), head.parent.number + 1];
    return { ...block, parent: { hash, number, timestamp: block.timestamp } };
  }

  private checkInherents(block: AuthoredBlock<Candidate>, { timestamp, slot }: Opening): void {
    const data = encodeInherentData(clockData(timestamp, slot));
    const input = concat(encodeBlock(block.runtimeHeader, block.extrinsics), data);
    const output = this.executor.call(block.base, CHECK_INHERENTS, input);
    const reader = new ScaleReader(output, `The result of ${CHECK_INHERENTS}`);
    const [isOkay] = [reader.bool(), reader.bool()];
    if (isOkay) return;
    const names = reader.list(() => {
      const identifier = Buffer.from(reader.take(8)).toString();
      reader.prefixed();
      return identifier;
    });
    throw new BlockError(`Other nodes would refuse its inherents: ${names.join(", ")}.`);
  }
}
