// The names by which the builder finds a pallet's parts, and what authors write in their place.
import { distance } from "fastest-levenshtein";

/** A released pallet may use this name for something else, so only a strict one is held to it. */
export const VIEWS = "ViewFunctions";

/** Only a strict pallet has this part, for the same reason. */
export const FRAME_WEIGHTS = "FrameWeights";

/** The parts that are classes of static methods, after the pallet's name. */
export const STATIC_PARTS: readonly string[] = [
  "",
  "Weights",
  "Hooks",
  "Config",
  "Unsigned",
  "Inherents",
  "Migrations",
  "Presets",
];
export const PARTS: readonly string[] = [
  ...STATIC_PARTS,
  "Genesis",
  "StorageEntries",
  "Events",
  "Errors",
  "Calls",
  "HoldReasons",
  "FreezeReasons",
  VIEWS,
];

/** Most of these are FRAME's names for the same thing. */
const OTHER_SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  "": ["Pallet", "Module", "Call", "Extrinsics", "Dispatchables"],
  Weights: ["WeightInfo", "SubstrateWeight"],
  Hooks: ["OnInitialize", "OnFinalize", "OnIdle", "OffchainWorker", "Lifecycle"],
  Config: ["Configuration", "DefaultConfig", "Constants", "Settings", "Parameters", "Trait"],
  Unsigned: ["ValidateUnsigned", "UnsignedValidator"],
  Inherents: ["ProvideInherent", "InherentProvider"],
  Migrations: ["OnRuntimeUpgrade", "VersionedMigration", "SteppedMigration", "Upgrades"],
  Presets: ["GenesisPresets", "GenesisConfigPresets"],
  [VIEWS]: ["Views", "ViewFns", "Queries"],
  Genesis: ["GenesisConfig", "GenesisBuild", "BuildGenesisConfig"],
  StorageEntries: ["Storage", "StorageItems"],
};

/** A name without the case and the underscores in which Rust and TypeScript differ. */
export function folded(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

/** The part that a name was probably meant as, whichever pallet's name it starts with. */
export function partLike(name: string, pallet: string): string | undefined {
  const whole = folded(name);
  const rest = whole.startsWith(folded(pallet)) ? whole.slice(folded(pallet).length) : whole;
  const spelt = PARTS.find((part) =>
    [part, ...(OTHER_SPELLINGS[part] ?? [])].some(
      (spelling) => distance(rest, folded(spelling)) <= (spelling.length > 4 ? 1 : 0),
    ),
  );
  return spelt ?? PARTS.find((part) => part !== "" && name.endsWith(part));
}
