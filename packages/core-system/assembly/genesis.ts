import { Bytes, H256 } from "@subsembly/core-support";
import { noteRuntimeVersion, setExtrinsicIndex } from "./lifecycle";
import { SystemStorageEntries } from "./storage";

export class SystemGenesis {
  build(): void {
    // Genesis cannot hold its own hash. Block 1 replaces this stand-in with the real one.
    const standIn = H256.from(Bytes.repeat(0x45, 32));
    SystemStorageEntries.BlockHash().insert(0, standIn);
    SystemStorageEntries.ParentHash().put(standIn);
    SystemStorageEntries.UpgradedToU32RefCount().put(true);
    SystemStorageEntries.UpgradedToTripleRefCount().put(true);
    noteRuntimeVersion();
    setExtrinsicIndex(0);
  }
}
