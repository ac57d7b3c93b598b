import { Bytes, Option } from "@subsembly/core-support";
import { encodedMetadata, offeredVersions } from "../metadata";

/** @path sp_core::OpaqueMetadata */
export type OpaqueMetadata = Bytes;

/** @runtime_api 2 */
export class Metadata {
  /** The metadata in version 14. */
  static metadata(): OpaqueMetadata {
    return encodedMetadata(14).value;
  }

  /** The metadata in the given version, if the runtime has it. */
  static metadataAtVersion(version: u32): Option<OpaqueMetadata> {
    return encodedMetadata(version);
  }

  /** The versions in which the metadata can be had. */
  static metadataVersions(): u32[] {
    return offeredVersions();
  }
}
