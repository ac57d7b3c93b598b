// What the core packages need from the runtime as a whole. The builder puts its generated
// `links.ts` in this file's place.
import { Bytes, Option, Unit, Writer } from "@subsembly/core-codec";
import { JsonReader } from "@subsembly/core-codec/internal";
import { RuntimeCall } from "./dispatch/call";
import { Origin } from "./dispatch/origin";
import { RuntimeTask } from "./dispatch/task";
import { RuntimeDbWeight, Weight } from "./dispatch/weight";
import { GenesisError } from "./genesis";
import { InherentData } from "./inherents";
import {
  PostDispatchInfo,
  RuntimeExtensions,
  Transaction,
  WeightSum,
} from "./transaction/extension";
import { Checked } from "./transaction/validity";
import { PalletRecord, SessionKey, SettingsCheck, ViewFunction } from "./composition";
import { AccountId, BlockNumber } from "./types/primitives";
import { RuntimeVersion } from "./types/version";

export declare function runtimeVersion(): RuntimeVersion;
// Every transaction signs these two, and they need no object.
export declare function specVersion(): u32;
export declare function transactionVersion(): u32;
export declare function extrinsicIndexKey(): Bytes;
export declare function entropyKey(): Bytes;
export declare function entropySeed(): Bytes;
export declare function runtimeDbWeight(): RuntimeDbWeight;
export declare function convertOrigin(origin: Origin, call: RuntimeCall): Origin;
/** The parts of the metadata that are fixed at build time, in all its versions. */
export declare function metadataTemplate(): Bytes;
/** The encoded constants and storage defaults, one for each gap in that template. */
export declare function metadataValues(): Bytes[];
/** The RFC-78 hash, if the runtime's config names a token. */
export declare function metadataHash(): Option<Bytes>;
export declare function isStrictPallet(index: u8): bool;
/** By its position among the runtime's extensions. */
export declare function isStrictExtension(position: i32): bool;
/** Whether the task's pallet is waiting for a migration. */
export declare function isTaskWaiting(task: RuntimeTask): bool;
export declare function isStrictTask(task: RuntimeTask): bool;
/** Whether the config asks for FRAME's weights, and not for the measured ones. */
export declare function usesFrameWeights(): bool;
/** Whether the runtime was built for a benchmark, in which nothing fails for its weight. */
export declare function isMeasuring(): bool;
/** One of the kernel's `Enforcement`, for a call of a strict pallet. */
export declare function enforcementOf(palletIndex: u8, callIndex: u8): i32;
export declare function limitsProofSize(): bool;
/** Pays ahead for a read and a write of the account's entry in System. */
export declare function warmAccount(who: AccountId): void;
export declare function pallets(): PalletRecord[];
export declare function sessionKeys(): SessionKey[];
export declare function settingsChecks(): SettingsCheck[];
export declare function viewFunctions(): ViewFunction[];
export declare function holdReasonCount(): u32;
export declare function freezeReasonCount(): u32;

// Each hook calls the pallets in the runtime's hook order.
export declare function hasMigrationsToGoOn(): bool;
/** Runs migrations, and the hooks for an upgrade. */
export declare function migrateAll(isUpgrade: bool): Weight;
export declare function onInitialize(number: BlockNumber): Weight;
export declare function onIdle(number: BlockNumber, remaining: Weight): Weight;
export declare function onFinalize(number: BlockNumber): void;
export declare function offchainWorker(number: BlockNumber): void;
export declare function createInherents(data: InherentData): RuntimeCall[];

/** Writes what the extensions sign and the transaction does not carry. */
export declare function writeImplicit(writer: Writer, extensions: RuntimeExtensions): Checked<Unit>;
// Each runs one step of the extensions in turn, until one refuses.
export declare function weighExtensions(
  extensions: RuntimeExtensions,
  call: RuntimeCall,
  isJudged: bool,
  sum: WeightSum,
): void;
export declare function validateExtensions(
  extensions: RuntimeExtensions,
  transaction: Transaction,
): Checked<Unit>;
export declare function prepareExtensions(
  extensions: RuntimeExtensions,
  transaction: Transaction,
): Checked<Unit>;
export declare function postDispatchExtensions(
  extensions: RuntimeExtensions,
  transaction: Transaction,
  cost: PostDispatchInfo,
): Checked<Unit>;
// The extensions' steps for an extrinsic that carries no extension data.
export declare function validateBare(transaction: Transaction): Checked<Unit>;
export declare function prepareBare(transaction: Transaction): Checked<Unit>;
export declare function postDispatchBare(
  transaction: Transaction,
  cost: PostDispatchInfo,
): Checked<Unit>;

/** Starts as the default. It has a part for each key, and an `index` is a key's position. */
export declare class RuntimeGenesisConfig {
  keys(): string[];
  parse(index: i32, json: JsonReader): void;
  check(index: i32): GenesisError | null;
  build(): void;
  toJson(): string;
}
export declare function presetNames(): string[];
/** The patch to the default config, by the position of its name. */
export declare function presetJson(index: i32): string;
