export { Ecdsa } from "./assembly/ecdsa";
export { Ed25519 } from "./assembly/ed25519";
export {
  blake2_128,
  blake2_256,
  keccak256,
  sha2_256,
  twox128,
  twox256,
  twox64,
} from "./assembly/hashes";
export { verifySignature } from "./assembly/multi-signature";
export { Sr25519 } from "./assembly/sr25519";
export { Ss58 } from "./assembly/ss58/address";
