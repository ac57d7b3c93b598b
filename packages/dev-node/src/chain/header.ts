import {
  _void,
  Bytes,
  compactNumber,
  ScaleEnum,
  Struct,
  Tuple,
  Vector,
} from "@polkadot-api/substrate-bindings";
import { fromHex, toHex, type Hex } from "../hex.js";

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

export function decodeHeader(encoded: Uint8Array): Header {
  const fields = header.dec(new Uint8Array(encoded));
  return { ...fields, parentHash: toHex(fields.parentHash) };
}

export function headerJson(encoded: Uint8Array): object {
  const { parentHash, number, stateRoot, extrinsicsRoot, digest } = decodeHeader(encoded);
  return {
    parentHash,
    number: `0x${number.toString(16)}`,
    stateRoot: toHex(stateRoot),
    extrinsicsRoot: toHex(extrinsicsRoot),
    digest: { logs: digest.map((item) => toHex(digestItem.enc(item))) },
  };
}
