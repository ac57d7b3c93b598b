import { encodeAddress } from "@polkadot/util-crypto";
import { State } from "@subsembly/host";
import { buildState } from "@subsembly/test-support/genesis";
import { mutate, type Random } from "@subsembly/test-support/random";
import { prefixed, utf8, type Bytes } from "@subsembly/test-support/scale";
import { EXISTENTIAL_DEPOSIT as ED } from "@subsembly/test-support/storage";
import { storageOf } from "../vectors.js";
import { isIdleKey, withIdleConfig } from "./idle-pallets.js";
import { multiplier } from "./plants.js";
import { Difference, type Twins } from "./twins.js";
import { ACCOUNTS, SIGNERS, Values } from "./values.js";

const ADDRESSES = ACCOUNTS.map((id) => `"${encodeAddress(id, 42)}"`);
const JSON_BYTES = [...utf8('{}[],:"\\ \n\t-+.eE0159nu')];

export function randomGenesisJson(random: Random): Bytes {
  const values = new Values(random, State.empty);
  const balance = (): bigint =>
    random.chance(0.85)
      ? 10n ** 13n + random.bits(70)
      : ED + random.bits(random.pick([2, 32, 123]));
  const holder = random.below(SIGNERS.length);
  const balances = ADDRESSES.flatMap((address, index) => {
    if (index === holder) return [`[${address},${10n ** 18n + random.bits(70)}]`];
    return random.chance(0.8) ? [`[${address},${balance()}]`] : [];
  });
  const aura = random.list(3, () => random.pick(ADDRESSES));
  const grandpa = random.list(3, () => `[${random.pick(ADDRESSES)},${random.bits(64)}]`);
  const fields = [
    `"system":{}`,
    `"aura":{"authorities":[${aura.join()}]}`,
    `"grandpa":{"authorities":[${grandpa.join()}]}`,
    `"balances":{"balances":[${balances.join()}]${random.pick(["", `,"devAccounts":null`])}}`,
    `"transactionPayment":{"multiplier":"${random.chance(0.8) ? 10n ** 18n : multiplier(values)}"}`,
    `"sudo":{${random.chance(0.95) ? `"key":${ADDRESSES[holder]}` : random.pick(["", `"key":null`])}}`,
  ];
  const start = random.below(fields.length);
  return utf8(`{${[...fields.slice(start), ...fields.slice(0, start)].join()}}`);
}

/** Addresses are cut down to a few, so that most edits land in the structure. */
export function mutatedGenesisJson(random: Random): Bytes {
  const json = new TextDecoder().decode(randomGenesisJson(random));
  return mutate(random, utf8(json.replace(/(,\["\w+",\d+\])+/g, "")), JSON_BYTES);
}

/**
 * The state that both built, with the keys of the idle pallets, or `undefined` if both refused.
 * FRAME refuses with an error or a trap, and we must refuse with an error.
 */
export function buildOnBoth(twins: Twins, json: Bytes): State | undefined {
  const frame = buildState(twins.frame, withIdleConfig(json));
  const ours = buildState(twins.ours, json);
  const refusal = frame.error ?? frame.trap;
  const shared = State.empty.with([...frame.state.entries()].filter(([key]) => !isIdleKey(key)));
  const expected = JSON.stringify(storageOf(refusal === undefined ? shared : State.empty));
  const actual = JSON.stringify(storageOf(ours.state));
  if (ours.trap === undefined && !ours.error === !refusal && actual === expected) {
    return refusal === undefined ? frame.state : undefined;
  }
  const detail = `FRAME gave ${refusal ?? expected} and we gave ${ours.error ?? ours.trap ?? actual}`;
  const note = new TextDecoder().decode(json);
  throw new Difference(
    "GenesisBuilder_build_state",
    prefixed(json),
    () => State.empty,
    detail,
    note,
  );
}
