// The form in which the Wasm holds every version of the metadata at once. core-executive's
// `metadata.ts` reads it.
import { Bytes, u8 } from "scale-ts";
import type { Method } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import type { Shape } from "../types/shape.js";

const VERSIONS = [14, 15, 16] as const;
const GAP = 0;

export interface Gap {
  readonly source: SourceRoot;
  /** The setting or storage entry whose value goes here, behind a length prefix. */
  readonly method: Method;
  readonly kind: "constant" | "default";
  readonly shape: Shape;
}

export interface Fixed {
  readonly bytes: Uint8Array;
  /** A bit for each version that has these bytes, from the oldest up. */
  readonly versions: number;
}

export type Piece = Fixed | Gap;

export function isGap(piece: Piece): piece is Gap {
  return !("bytes" in piece);
}

/** Bytes that every version has. */
export function fixed(...parts: Uint8Array[]): Fixed {
  return only(VERSIONS, ...parts);
}

export function only(
  versions: readonly (typeof VERSIONS)[number][],
  ...parts: Uint8Array[]
): Fixed {
  return {
    bytes: Buffer.concat(parts),
    versions: versions.reduce((bits, version) => bits | (1 << VERSIONS.indexOf(version)), 0),
  };
}

export function templateOf(pieces: readonly Piece[]): Uint8Array {
  return Buffer.concat(
    joinNeighbours(pieces).flatMap((piece) =>
      isGap(piece) ? [u8.enc(GAP)] : [u8.enc(piece.versions), Bytes().enc(piece.bytes)],
    ),
  );
}

function joinNeighbours(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last && !isGap(last) && !isGap(piece) && last.versions === piece.versions) {
      joined[joined.length - 1] = { ...last, bytes: Buffer.concat([last.bytes, piece.bytes]) };
    } else {
      joined.push(piece);
    }
  }
  return joined;
}
