import { Bytes, Option, Tuple, Vector } from "@polkadot-api/substrate-bindings";
import { hashOf, toHex, type Hex } from "@subsembly/chain/internal";
import { Keystore, type SignatureScheme } from "@subsembly/host";
import type { TransactionStatus } from "@subsembly/transaction-pool";
import type { Chain } from "../../chain/chain.js";
import { messageOf } from "../../errors.js";
import { CODE, invalidParams, RpcError } from "../errors.js";
import { method, unsubscribe, type Methods } from "../method.js";
import { bytes, expected, extrinsic, fields, hash, list, optional, text } from "../params.js";
import { alsoNamed, type Param } from "../params.js";

const UPDATE = "author_extrinsicUpdate";
const SCHEMES: readonly SignatureScheme[] = ["sr25519", "ed25519", "ecdsa"];
const sessionKeys = Option(Vector(Tuple(Bytes(), Bytes(4))));

const watched = { extrinsic: alsoNamed("bytes", extrinsic) };

const keyType: Param<string> = (value, path) => {
  if (text(value, path).length !== 4) throw expected("a key type of 4 characters", value, path);
  return value as string;
};

const extrinsicOrHash: Param<Hex> = (value, path) => {
  const given = fields({ hash: optional(hash), extrinsic: optional(bytes) })(value, path);
  const found = given.extrinsic ? hashOf(given.extrinsic) : given.hash;
  if (!found) throw expected("a hash or an extrinsic", value, path);
  return found;
};

export function isLast({ type }: TransactionStatus): boolean {
  return type !== "future" && type !== "ready" && type !== "inBlock";
}

function statusJson(status: TransactionStatus): unknown {
  if ("block" in status) return { [status.type]: status.block.hash };
  return status.type === "usurped" ? { usurped: status.by } : status.type;
}

export function authorMethods({ pool, executor, database, keystore }: Chain): Methods {
  const holds = (key: Uint8Array, type: string): boolean =>
    SCHEMES.some((scheme) => keystore.publicKeys(scheme, type).map(toHex).includes(toHex(key)));

  return {
    author_submitExtrinsic: method({ extrinsic }, ({ extrinsic }) => pool.submit(extrinsic)),
    author_submitAndWatchExtrinsic: method(watched, async ({ extrinsic }, call) => {
      const subscription = call.session.subscribe(UPDATE, call);
      const send = (status: TransactionStatus): void => {
        subscription.send(statusJson(status));
        if (isLast(status)) subscription.end();
      };
      // polkadot.js fetches the block before it reports `inBlock`, and drops that report if the next
      // status comes first. Code that waits for `isInBlock` would then wait for ever.
      const onStatus = (status: TransactionStatus): void =>
        status.type === "finalized" ? call.session.whenQuiet(() => send(status)) : send(status);
      try {
        await pool.submit(extrinsic, { onStatus });
        return subscription.id;
      } catch (error) {
        subscription.end();
        throw error;
      }
    }),
    author_unwatchExtrinsic: unsubscribe(UPDATE),
    author_pendingExtrinsics: method({}, () => Array.from(pool.ready(), ({ data }) => toHex(data))),
    author_removeExtrinsic: method({ bytesOrHash: list(extrinsicOrHash) }, ({ bytesOrHash }) =>
      pool.remove(bytesOrHash),
    ),

    author_insertKey: method({ keyType, suri: text, public: bytes }, (params) => {
      keystore.generate(schemeOf(params.suri, params.public), params.keyType, params.suri);
    }),
    author_hasKey: method({ publicKey: bytes, keyType }, ({ publicKey, keyType }) =>
      holds(publicKey, keyType),
    ),
    author_rotateKeys: method({}, () => {
      const state = database.state();
      // Version 2 takes an owner first, which may be empty.
      const input = new Uint8Array(executor.apiVersion(state, "SessionKeys") === 1 ? 1 : 2);
      const keys = executor.call(state, "SessionKeys_generate_session_keys", input, { keystore });
      return toHex(Bytes().dec(keys));
    }),
    author_hasSessionKeys: method({ sessionKeys: bytes }, (params) => {
      const input = Bytes().enc(params.sessionKeys);
      const keys = sessionKeys.dec(
        executor.call(database.state(), "SessionKeys_decode_session_keys", input),
      );
      if (!keys) throw new RpcError(CODE.author, "Session keys are not encoded correctly");
      return keys.every(([key, type]) => holds(key, String.fromCharCode(...type)));
    }),
  };
}

/** The request does not name the scheme, so the public key has to. */
function schemeOf(secretUri: string, publicKey: Uint8Array): SignatureScheme {
  const scratch = new Keystore();
  try {
    const scheme = SCHEMES.find(
      (each) => toHex(scratch.generate(each, "test", secretUri)) === toHex(publicKey),
    );
    if (scheme) return scheme;
  } catch (error) {
    throw invalidParams(`suri: ${messageOf(error)}.`);
  }
  throw invalidParams("public: it is not the key of that secret.");
}
