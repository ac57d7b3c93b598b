import { MOCK_SIGNATURE } from "@subsembly/host/internal";
import type { Metadata } from "../metadata/metadata.js";
import type { Value } from "../values/notation.js";
import type { Signer } from "./extrinsic.js";

/** Signs for any account. Its transactions hold only where the host's `MockSignatures` checks them. */
export function mockSigner(metadata: Metadata, address: Value): Signer {
  const variants = metadata.types.variants(metadata.partType("Signature"));
  const scheme = variants.find(({ name }) => /^(Sr|Ed)25519$/.test(name))?.name;
  return { address, sign: () => (scheme ? { [scheme]: MOCK_SIGNATURE } : MOCK_SIGNATURE) };
}
