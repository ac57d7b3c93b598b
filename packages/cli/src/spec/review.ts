// Looks in a chain's first state for what would stop it, or hand it to strangers.
import { Blake2256 } from "@polkadot-api/substrate-bindings";
import { CODE, toHex } from "@subsembly/chain/internal";
import { Keystore, type State } from "@subsembly/host";
import { CommandError } from "../errors.js";
import { abridged } from "../io/terminal.js";
import type { Code } from "../runtime/code.js";
import { DEVELOPMENT_PHRASE, WELL_KNOWN_SECRETS } from "./well-known.js";

/** Throws if the chain could never make a block, and returns what else its owner should know. */
export function reviewGenesis(code: Code, state: State, isLive: boolean): string[] {
  const lacks = (api: string, method: string): boolean =>
    code.has(api) && code.ask(`${api}_${method}`, state)[0] === 0;
  if (lacks("AuraApi", "authorities")) {
    throw new CommandError(
      "The spec has no Aura authority, so its chain could never make a block. Give --validator, or set aura.authorities in a patch.",
    );
  }
  const warnings = isLive ? wellKnownKeyWarnings(code, state) : [];
  if (!lacks("GrandpaApi", "grandpa_authorities")) return warnings;
  return ["The spec has no GRANDPA authority, so a network could finalize no block.", ...warnings];
}

/** Searches the bytes of the state, so that it works for any pallet, and for a raw spec. */
function wellKnownKeyWarnings(code: Code, state: State): string[] {
  const keys = wellKnownKeys();
  const found = new Map<string, Set<string>>();
  for (const [key, value] of state.entries()) {
    if (Buffer.compare(key, CODE) === 0) continue;
    const entry = Buffer.concat([key, value]);
    for (const [name] of keys.filter(([, bytes]) => entry.includes(bytes))) {
      const place = code.metadata.itemAt(key)?.label ?? abridged(toHex(key), 40);
      found.set(place, (found.get(place) ?? new Set<string>()).add(name));
    }
  }
  return Array.from(
    found,
    ([place, names]) =>
      `The chain is live, but ${place} holds a well-known development key, whose secret anyone has: ${[...names].sort().join(", ")}.`,
  ).sort();
}

function wellKnownKeys(): [name: string, bytes: Buffer][] {
  const keystore = new Keystore();
  return WELL_KNOWN_SECRETS.flatMap((uri) => {
    const name = uri === DEVELOPMENT_PHRASE ? "the development phrase" : uri;
    const ecdsa = keystore.generate("ecdsa", "test", uri);
    const plain = (["sr25519", "ed25519"] as const).map((scheme) =>
      keystore.generate(scheme, "test", uri),
    );
    // An ECDSA key's account is its hash.
    return [...plain, ecdsa, Blake2256(ecdsa)].map((key): [string, Buffer] => [
      name,
      Buffer.from(key),
    ]);
  });
}
