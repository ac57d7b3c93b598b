// Reads a saved state, and checks each block's contents against its header.
import { gunzipSync } from "node:zlib";
import { compactNumber } from "@polkadot-api/substrate-bindings";
import { decodeHeader, DecodeError, equal, hashOf, type Hex } from "@subsembly/chain/internal";
import { ChainSpecError, State, type TrieVersion } from "@subsembly/host";
import { decodeText } from "@subsembly/host/internal";
import type { DerivedBlock, NewBlock } from "../database/database.js";
import { DevNodeError, messageOf } from "../errors.js";
import type { ChainFacts } from "../genesis.js";
import { invalidParams, RpcError } from "../rpc/errors.js";
import { fromJson } from "../rpc/json.js";
import { anything, bytes, expected, fields, isObject, list, optional } from "../rpc/params.js";
import { text, whole, type Param } from "../rpc/params.js";
import { FORMAT, MAX_BYTES, VERSION } from "./format.js";

export interface SavedState {
  readonly facts: ChainFacts;
  readonly genesis: NewBlock;
  readonly genesisHash: Hex;
  readonly headHash: Hex;
  /** From genesis to the head. Some may be missing after genesis. */
  readonly blocks: readonly DerivedBlock[];
}

/** Why some content is not a saved state. The caller says where it came from. */
export class SavedStateError extends DevNodeError {}

type Change = readonly [key: Uint8Array, value: Uint8Array | undefined, version: TrieVersion];

function pair<First, Second>(first: Param<First>, second: Param<Second>): Param<[First, Second]> {
  return (value, path) => {
    if (!Array.isArray(value) || value.length !== 2) throw expected("a pair", value, path);
    return [first(value[0], `${path}[0]`), second(value[1], `${path}[1]`)];
  };
}

const change: Param<Change> = (value, path) => {
  const isOld = Array.isArray(value) && value.length === 3 && value[2] === 0;
  return [...pair(bytes, optional(bytes))(isOld ? value.slice(0, 2) : value, path), isOld ? 0 : 1];
};

const object: Param<Record<string, unknown>> = (value, path) => {
  if (!isObject(value)) throw expected("an object", value, path);
  return value;
};

const chainType: Param<ChainFacts["chainType"]> = (value, path) =>
  isObject(value) ? fields({ Custom: text })(value, path) : text(value, path);

const savedBlock = fields({
  header: bytes,
  extrinsics: list(bytes),
  timestamp: whole,
  top: list(change),
  childrenDefault: list(pair(bytes, list(change))),
});

const savedState = fields({
  format: anything,
  version: anything,
  chain: fields({ name: text, id: text, chainType, properties: object }),
  codeSubstitutes: list(pair(whole, bytes)),
  blocks: list(savedBlock),
});

/**
 * @param content JSON, that in gzip, or either in hex, as `dev_dumpState` gives it.
 * @throws SavedStateError
 */
export function parseSavedState(content: Uint8Array): SavedState {
  const json = jsonIn(content);
  if (!isObject(json) || json.format !== FORMAT) {
    throw new SavedStateError(`it has no "format": "${FORMAT}".`);
  }
  if (typeof json.version === "number" && json.version > VERSION) {
    throw new SavedStateError(
      `it has the newer version ${json.version}, and this node reads version ${VERSION}. Update Subsembly.`,
    );
  }
  try {
    if (json.version !== VERSION) throw expected(String(VERSION), json.version, "version");
    const { chain, codeSubstitutes, blocks } = savedState(json, "");
    return { facts: { ...chain, codeSubstitutes }, ...checked(blocks.map(derived)) };
  } catch (cause) {
    throw cause instanceof RpcError ? new SavedStateError(cause.data, { cause }) : cause;
  }
}

function jsonIn(content: Uint8Array): unknown {
  try {
    if (content[0] === 0x1f && content[1] === 0x8b) {
      return fromJson(decodeText(gunzipSync(content, { maxOutputLength: MAX_BYTES })));
    }
    const found = decodeText(content).trim();
    const digits = /^"?0x/.test(found) && found.replaceAll('"', "").slice(2);
    return digits ? jsonIn(Buffer.from(digits, "hex")) : fromJson(found);
  } catch (cause) {
    if (cause instanceof SavedStateError) throw cause;
    const isText = cause instanceof SyntaxError || cause instanceof ChainSpecError;
    const what = isText ? "it is not JSON" : "it cannot be unpacked";
    throw new SavedStateError(`${what}: ${messageOf(cause).replace(/\s+/g, " ")}`, { cause });
  }
}

function derived(saved: ReturnType<typeof savedBlock>): DerivedBlock {
  const { header, extrinsics, timestamp, top, childrenDefault } = saved;
  const stateAfter = (previous: State): State =>
    childrenDefault.reduce(
      (state, [key, changes]) => state.withChild(key, changed(state.child(key), changes)),
      changed(previous, top),
    );
  return { encodedHeader: header, extrinsics, timestamp, offchainChanges: [], stateAfter };
}

function changed(state: State, changes: readonly Change[]): State {
  return changes.reduce((last, [key, value, version]) => last.with([[key, value]], version), state);
}

function checked(blocks: readonly DerivedBlock[]): Omit<SavedState, "facts"> {
  let genesis: NewBlock | undefined;
  let [state, number, headHash] = [State.empty, -1, "0x" as Hex];
  for (const [index, block] of blocks.entries()) {
    const refuse = (fault: string): Error => invalidParams(`blocks[${index}]: ${fault}.`);
    const header = headerOf(block, refuse);
    const mayFollowGap = index === 1 && header.number > 1;
    if (index === 0 && header.number !== 0) throw refuse("it is not genesis");
    if (header.number <= number || (index > 0 && !mayFollowGap && header.parentHash !== headHash)) {
      throw refuse("it does not follow the block before it");
    }
    state = block.stateAfter(state);
    if (!equal(state.root(), header.stateRoot)) {
      throw refuse("its storage does not have the root that is in its header");
    }
    if (!hasRoot(block.extrinsics, header.extrinsicsRoot)) {
      throw refuse("its extrinsics do not have the root that is in its header");
    }
    genesis ??= { ...block, state };
    [number, headHash] = [header.number, hashOf(block.encodedHeader)];
  }
  if (!genesis) throw invalidParams("blocks: there is none.");
  return { genesis, genesisHash: hashOf(genesis.encodedHeader), headHash, blocks };
}

function headerOf(
  { encodedHeader }: DerivedBlock,
  refuse: (fault: string) => Error,
): ReturnType<typeof decodeHeader> {
  try {
    return decodeHeader(encodedHeader);
  } catch (error) {
    throw error instanceof DecodeError ? refuse("its header does not decode") : error;
  }
}

/** The runtime chooses the version of this trie. */
function hasRoot(extrinsics: readonly Uint8Array[], root: Uint8Array): boolean {
  const entries = extrinsics.map((each, index) => [compactNumber.enc(index), each] as const);
  return ([0, 1] as const).some((version) =>
    equal(State.empty.with(entries, version).root(), root),
  );
}
