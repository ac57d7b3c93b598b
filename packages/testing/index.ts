// The AssemblyScript side of this package: the pallet through which tests dispatch calls.
import "./assembly/harness";
