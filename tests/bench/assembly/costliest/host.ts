// Hashes, signatures and log lines.
import {
  blake2_128,
  blake2_256,
  Ecdsa,
  Ed25519,
  keccak256,
  sha2_256,
  Sr25519,
  twox128,
  twox256,
  twox64,
} from "@subsembly/core-crypto";
import { Log } from "@subsembly/core-log";
import { Job, Work } from "./job";

export function askHost(job: Job, rounds: u32): void {
  const input = job.input;
  const signature = job.order.signature;
  const key = job.order.publicKey;
  switch (job.order.work) {
    case Work.Blake2_128:
      for (let left = rounds; left > 0; left--) blake2_128(input);
      break;
    case Work.Blake2_256:
      for (let left = rounds; left > 0; left--) blake2_256(input);
      break;
    case Work.Twox64:
      for (let left = rounds; left > 0; left--) twox64(input);
      break;
    case Work.Twox128:
      for (let left = rounds; left > 0; left--) twox128(input);
      break;
    case Work.Twox256:
      for (let left = rounds; left > 0; left--) twox256(input);
      break;
    case Work.Keccak256:
      for (let left = rounds; left > 0; left--) keccak256(input);
      break;
    case Work.Sha2_256:
      for (let left = rounds; left > 0; left--) sha2_256(input);
      break;
    case Work.Sr25519:
      for (let left = rounds; left > 0; left--) assert(Sr25519.verify(signature, input, key));
      break;
    case Work.Ed25519:
      for (let left = rounds; left > 0; left--) assert(Ed25519.verify(signature, input, key));
      break;
    case Work.Ecdsa:
      for (let left = rounds; left > 0; left--) assert(Ecdsa.verify(signature, input, key));
      break;
    case Work.Logs: {
      const line = "x".repeat(i32(input.length));
      // A node prints errors unless it is told not to.
      for (let left = rounds; left > 0; left--) Log.error("runtime::costliest", line);
      break;
    }
  }
}
