import {
  _void,
  Bytes,
  compactNumber,
  ScaleEnum,
  Struct,
  Tuple,
  u64,
  Vector,
} from "@polkadot-api/substrate-bindings";
import { State } from "@subsembly/host";
import { concat, fromHex, toHex, utf8, type Hex } from "../bytes.js";
import { DecodeError } from "../errors.js";
import { listOf } from "../values/scale.js";

const engineMessage = Tuple(Bytes(4), Bytes());

const digestItem = ScaleEnum(
  {
    other: Bytes(),
    consensus: engineMessage,
    seal: engineMessage,
    preRuntime: engineMessage,
    runtimeUpdated: _void,
  },
  [0, 4, 5, 6, 8],
);

const header = Struct({
  parentHash: Bytes(32),
  number: compactNumber,
  stateRoot: Bytes(32),
  extrinsicsRoot: Bytes(32),
  digest: Vector(digestItem),
});

export type DigestItem = ReturnType<typeof digestItem.dec>;

export interface BlockRef {
  readonly hash: Hex;
  readonly number: number;
}

export interface Header {
  readonly parentHash: Hex;
  readonly number: number;
  readonly stateRoot: Uint8Array;
  readonly extrinsicsRoot: Uint8Array;
  readonly digest: DigestItem[];
}

export function encodeHeader(fields: Header): Uint8Array {
  return header.enc({ ...fields, parentHash: fromHex(fields.parentHash) });
}

/** @throws DecodeError */
export function decodeHeader(encoded: Uint8Array): Header {
  try {
    const fields = header.dec(new Uint8Array(encoded));
    return { ...fields, parentHash: toHex(fields.parentHash) };
  } catch {
    throw new DecodeError("The header", "it is cut short, or has an unknown item in its digest");
  }
}

/** The header that an author starts from, with no roots yet. */
export function openingHeader(parent: BlockRef, digest: DigestItem[]): Uint8Array {
  const [stateRoot, extrinsicsRoot] = [new Uint8Array(32), new Uint8Array(32)];
  const number = parent.number + 1;
  return encodeHeader({ parentHash: parent.hash, number, stateRoot, extrinsicsRoot, digest });
}

export function genesisHeader(state: State): Uint8Array {
  return encodeHeader({
    parentHash: toHex(new Uint8Array(32)),
    number: 0,
    stateRoot: state.root(),
    extrinsicsRoot: State.empty.root(),
    digest: [],
  });
}

export function encodeDigestItem(item: DigestItem): Uint8Array {
  return digestItem.enc(item);
}

/** Tells a runtime with Aura which slot its block is in. */
export function slotDigest(slot: number | bigint): DigestItem {
  return { tag: "preRuntime", value: [utf8("aura"), u64.enc(BigInt(slot))] };
}

export function encodeBlock(header: Uint8Array, extrinsics: readonly Uint8Array[]): Uint8Array {
  return concat(header, listOf(extrinsics));
}

/** A header as JSON-RPC carries it. */
export interface HeaderJson {
  readonly parentHash: Hex;
  readonly number: Hex;
  readonly stateRoot: Hex;
  readonly extrinsicsRoot: Hex;
  readonly digest: { readonly logs: readonly Hex[] };
}

export function headerFromJson(json: HeaderJson): Uint8Array {
  const [parent, ...roots] = [json.parentHash, json.stateRoot, json.extrinsicsRoot].map(fromHex);
  const number = compactNumber.enc(Number(json.number));
  return concat(parent as Uint8Array, number, ...roots, listOf(json.digest.logs.map(fromHex)));
}

export function headerJson(encoded: Uint8Array): HeaderJson {
  const { parentHash, number, stateRoot, extrinsicsRoot, digest } = decodeHeader(encoded);
  return {
    parentHash,
    number: `0x${number.toString(16)}`,
    stateRoot: toHex(stateRoot),
    extrinsicsRoot: toHex(extrinsicsRoot),
    digest: { logs: digest.map((item) => toHex(encodeDigestItem(item))) },
  };
}
