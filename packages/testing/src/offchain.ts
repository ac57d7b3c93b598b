// Plays the node for an offchain worker.
import { Blake2256 } from "@polkadot-api/substrate-bindings";
import { fromHex, withoutLength } from "@subsembly/chain/internal";
import { Keystore, type Offchain } from "@subsembly/host";
import type { Block, Moment } from "./blocks.js";
import type { Invocation } from "./build.js";
import { listening, withFailures } from "./failures.js";
import type { FailureOptions } from "./options.js";
import { readTransaction, type Transaction } from "./transactions.js";
import { hex } from "./values.js";

export interface WorkerOptions extends FailureOptions {
  /** `true` by default. */
  readonly isValidator?: boolean;
  /** The keys that the worker may sign with, such as `["sr25519", "aura", "//Alice"]`. */
  readonly keys?: readonly Parameters<Keystore["generate"]>[];
}

/** Runs the workers on a block that has ended. Only their offchain storage is kept. */
export function runWorkers(
  moment: Moment,
  block: Block,
  { isValidator = true, keys = [] }: WorkerOptions,
  invocation: Invocation,
): [Moment, Transaction[]] {
  const { build, state, time } = moment;
  const stored = new Map(moment.offchain);
  const submitted: string[] = [];
  let seed = fromHex(block.hash);
  const randomSeed = (): Uint8Array => (seed = Blake2256(seed));
  const keystore = new Keystore(randomSeed);
  keys.forEach((key) => keystore.generate(...key));

  const offchain: Offchain = {
    isValidator,
    randomSeed,
    timestamp: () => time,
    get: (key) => stored.get(hex(key)),
    set: (key, value) => void (value ? stored.set(hex(key), value) : stored.delete(hex(key))),
    submitTransaction(encoded) {
      submitted.push(hex(withoutLength(encoded, "The submitted extrinsic")));
      return true;
    },
  };
  const [options, logged] = listening({
    ...invocation,
    offchain,
    keystore,
    subject: "An offchain worker",
  });
  build.api("OffchainWorkerApi.offchainWorker", [block.header], state, options);
  const failures = logged
    .filter(({ unit }) => unit.endsWith(".offchainWorker"))
    .map((failure) => build.locate(failure, null));
  const worked = withFailures({ ...moment, offchain: stored }, failures, invocation);
  return [worked, submitted.map((each) => readTransaction(build, each))];
}
