// Who a genesis has as validators, and the secrets that their nodes need.
import { Bytes, Tuple, u64, Vector } from "@polkadot-api/substrate-bindings";
import { toHex } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import { CommandError } from "../errors.js";
import type { Code } from "../runtime/code.js";
import { toAddress } from "../spec/spellings.js";

const ENGINES = { aura: "Aura", gran: "GRANDPA" };

export interface SessionKey {
  /** What a keystore files it under. */
  readonly type: keyof typeof ENGINES;
  readonly publicKey: Uint8Array;
}

export interface SecretKey extends SessionKey {
  readonly secret: string;
}

/** The nth validator has the nth Aura key and the nth GRANDPA key, of those that there are. */
export function validatorsOf(code: Code, state: State, source: string): SessionKey[][] {
  const listed = (api: string, method: string): Uint8Array =>
    code.has(api) ? code.ask(`${api}_${method}`, state) : Uint8Array.of(0);
  const aura = Vector(Bytes(32))
    .dec(listed("AuraApi", "authorities"))
    .map((publicKey): SessionKey => ({ type: "aura", publicKey }));
  const grandpa = Vector(Tuple(Bytes(32), u64))
    .dec(listed("GrandpaApi", "grandpa_authorities"))
    .map(([publicKey]): SessionKey => ({ type: "gran", publicKey }));
  if (aura.length === 0) {
    throw new CommandError(`${source} has no Aura authority, so no node could make a block.`);
  }
  return Array.from({ length: Math.max(aura.length, grandpa.length) }, (_, at) =>
    [aura, grandpa].flatMap((keys) => keys[at] ?? []),
  );
}

export function withSecrets(
  validators: readonly SessionKey[][],
  secrets: ReadonlyMap<string, string>,
): SecretKey[][] {
  return validators.map((keys, at) =>
    keys.map((key) => {
      const secret = secrets.get(toHex(key.publicKey));
      if (secret !== undefined) return { ...key, secret };
      throw new CommandError(
        `Validator ${at + 1} has the ${ENGINES[key.type]} key ${toAddress(key.publicKey)}, which is not a development key. Give its secret with --secret-file.`,
      );
    }),
  );
}
