// Looks in a chain's first state for what would stop it, or hand it to strangers.
import { Blake2256 } from "@polkadot-api/substrate-bindings";
import { CODE, Executor, toHex, unfundedSudoKeys } from "@subsembly/chain/internal";
import { Keystore, withTimeLimit, type State } from "@subsembly/host";
import { genesisFaults } from "@subsembly/host/internal";
import { blaming, refuseAll } from "../errors.js";
import { abridged } from "../io/terminal.js";
import { TIME_LIMIT_MS, type Code } from "../runtime/code.js";
import type { Start } from "./start.js";
import { DEVELOPMENT_PHRASE, WELL_KNOWN_SECRETS } from "./well-known.js";

/** Throws if a node could not run the chain, and returns what else its owner should know. */
export function reviewGenesis(
  { spec, code, source }: Start,
  state: State,
  isLive: boolean,
): string[] {
  const faults = blaming(source, () =>
    withTimeLimit(TIME_LIMIT_MS, () => genesisFaults(spec, code.runtime, state)),
  );
  refuseAll(source, faults);
  return [
    ...unfundedSudoKeys(new Executor(TIME_LIMIT_MS), state).map((text) => `${source}: ${text}`),
    ...(isLive ? wellKnownKeyWarnings(code, state) : []),
  ];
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
