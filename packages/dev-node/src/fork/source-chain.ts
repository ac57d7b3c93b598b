// The blocks and the states of a source. All that has a hash is checked against it.
import {
  decodeHeader,
  equal,
  fromHex,
  hashOf,
  headerFromJson,
  isRecord,
  type BlockRef,
  type HeaderJson,
  type Hex,
} from "@subsembly/chain/internal";
import { StateUnavailableError, type ChainSpec } from "@subsembly/host";
import { orderedRoot, type TrieSource } from "@subsembly/host/internal";
import { DevNodeError } from "../errors.js";
import { CODE } from "../rpc/errors.js";
import { RefusedError, type Source } from "./source.js";

export interface SourceBlock extends BlockRef {
  readonly parentHash: Hex;
  readonly encodedHeader: Uint8Array;
}

export function sourceBlock(encodedHeader: Uint8Array): SourceBlock {
  const { number, parentHash } = decodeHeader(encodedHeader);
  return { hash: hashOf(encodedHeader), number, parentHash, encodedHeader };
}

function isHex(value: unknown): value is Hex {
  return typeof value === "string" && value.length % 2 === 0 && /^0x[\da-f]*$/.test(value);
}

function hexList(value: unknown): Hex[] | undefined {
  return Array.isArray(value) && value.every(isHex) ? value : undefined;
}

function field(value: unknown, name: string): unknown {
  return isRecord(value) ? value[name] : undefined;
}

export class SourceChain {
  constructor(readonly source: Source) {}

  /**
   * The block with this number or hash, or with neither the best one.
   * @throws DevNodeError, StateUnavailableError
   */
  find(wanted?: number | string): SourceBlock {
    const hash = typeof wanted === "string" ? (wanted.toLowerCase() as Hex) : this.hashAt(wanted);
    const block = hash && this.block(hash);
    if (block) return block;
    throw new DevNodeError(`${this.source.name} has no block ${wanted ?? "at its head"}.`);
  }

  hashAt(number: number | undefined): Hex | null {
    return this.source.ask("chain_getBlockHash", number === undefined ? [] : [number], (hash) =>
      hash === null || (isHex(hash) && hash.length === 66) ? hash : undefined,
    );
  }

  block(hash: Hex): SourceBlock | null {
    return this.source.ask("chain_getHeader", [hash], (json) => {
      if (json === null) return null;
      try {
        const block = sourceBlock(headerFromJson(json as HeaderJson));
        if (block.hash === hash) return block;
      } catch {
        // It is reported with a header that has another hash.
      }
      throw new StateUnavailableError(
        `${this.source.name} gave a header that does not have the hash ${hash}. Only a chain with Substrate's usual header and BLAKE2 hashes can be read.`,
      );
    });
  }

  body({ hash, number, encodedHeader }: SourceBlock): Uint8Array[] {
    const { extrinsicsRoot } = decodeHeader(encodedHeader);
    return this.source.ask("chain_getBlock", [hash], (json) => {
      if (json === null) {
        throw new StateUnavailableError(
          `${this.source.name} no longer has the body of #${number}.`,
        );
      }
      const body = hexList(field(field(json, "block"), "extrinsics"))?.map(fromHex);
      const fits = (version: 0 | 1): boolean =>
        equal(orderedRoot(body ?? [], version), extrinsicsRoot);
      return fits(0) || fits(1) ? body : undefined;
    });
  }

  facts(): Pick<ChainSpec, "name" | "properties"> {
    const { source } = this;
    return {
      name: source.ask("system_chain", [], (name) => (typeof name === "string" ? name : undefined)),
      properties: source.ask("system_properties", [], (all) => (isRecord(all) ? all : {})),
    };
  }

  trieAt(block: BlockRef): TrieSource {
    return {
      name: this.source.name,
      proof: (child, keys) =>
        this.proof(
          block,
          child,
          keys.map((key) => `0x${key}`),
        ),
      keys: (child, prefix, start, count) => {
        const params = [`0x${prefix}`, count, `0x${start}`, block.hash];
        try {
          const keys = child
            ? this.source.ask("childstate_getKeysPaged", [`0x${child}`, ...params], hexList)
            : this.source.ask("state_getKeysPaged", params, hexList);
          return keys.map((key) => key.slice(2));
        } catch (error) {
          // A source that lists no keys is read node by node, and a pruned one fails on the proof.
          if (error instanceof RefusedError) return [];
          throw error;
        }
      },
    };
  }

  private proof(block: BlockRef, child: string, keys: readonly string[]): Uint8Array[] {
    const read = (json: unknown): Uint8Array[] | undefined =>
      hexList(field(json, "proof"))?.map(fromHex);
    try {
      return child
        ? this.source.ask("state_getChildReadProof", [`0x${child}`, keys, block.hash], read)
        : this.source.ask("state_getReadProof", [keys, block.hash], read);
    } catch (error) {
      if (!(error instanceof RefusedError)) throw error;
      // Nodes and their proxies say in many ways that an answer would be too large.
      if (keys.length > 1) {
        const half = Math.ceil(keys.length / 2);
        const halves = [keys.slice(0, half), keys.slice(half)];
        return halves.flatMap((some) => this.proof(block, child, some));
      }
      const advice =
        error.code === CODE.methodNotFound
          ? "The state is read as proofs, so use a node that gives them."
          : `It may have pruned the state of #${block.number}. Use a newer block, or a node that runs with --state-pruning archive.`;
      throw new StateUnavailableError(`${error.message} ${advice}`, { cause: error });
    }
  }
}
