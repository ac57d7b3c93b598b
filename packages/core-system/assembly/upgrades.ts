// The checks and the write behind the calls that replace the runtime.
import { blake2_256 } from "@subsembly/core-crypto";
import {
  Bytes,
  codecOf,
  DigestItem,
  DispatchResult,
  H256,
  Option,
  RuntimeVersion,
} from "@subsembly/core-support";
import {
  ext_misc_runtime_version,
  Price,
  RawStorage,
  spanOf,
  spend,
  takeOptionalBytes,
} from "@subsembly/core-support/internal";
import { SystemConfig } from "./config";
import { CurrentBlock } from "./current-block";
import { SystemErrors, SystemEvents } from "./events";
import { WellKnownKeys } from "./keys";
import { SystemStorageEntries } from "./storage";
import { CodeUpgradeAuthorization } from "./types";

/** Succeeds if `code` is a later version of this chain's runtime. */
export function checkVersion(code: Bytes): DispatchResult {
  const next = versionOf(code);
  if (next.isNone) return SystemErrors.FailedToExtractRuntimeVersion();
  const current = SystemConfig.version();
  if (next.value.specName != current.specName) return SystemErrors.InvalidSpecName();
  if (next.value.specVersion <= current.specVersion)
    return SystemErrors.SpecVersionNeedsToIncrease();
  return DispatchResult.ok();
}

export function checkAuthorized(code: Bytes): DispatchResult {
  const authorization = SystemStorageEntries.AuthorizedUpgrade().get();
  if (authorization.isNone) return SystemErrors.NothingAuthorized();
  if (authorization.value.codeHash != blake2_256(code)) return SystemErrors.Unauthorized();
  return DispatchResult.ok();
}

export function authorize(codeHash: H256, checkVersion: bool): DispatchResult {
  SystemStorageEntries.AuthorizedUpgrade().put(
    new CodeUpgradeAuthorization(codeHash, checkVersion),
  );
  SystemEvents.UpgradeAuthorized(codeHash, checkVersion);
  return DispatchResult.ok();
}

/** It reports a whole block's weight, so none of the call's is given back. */
export function install(code: Bytes): DispatchResult {
  const installed = SystemConfig.onSetCode(code);
  return installed.failed
    ? installed
    : installed.withActualWeight(SystemConfig.blockWeights().maxBlock);
}

/** Makes `code` the runtime from the next block on, with no checks. */
export function storeCode(code: Bytes): void {
  RawStorage.set(WellKnownKeys.code(), code);
  CurrentBlock.depositLog(new DigestItem.RuntimeEnvironmentUpdated());
  SystemEvents.CodeUpdated();
}

function versionOf(code: Bytes): Option<RuntimeVersion> {
  spend(Price.CODE_VERSION);
  const encoded = takeOptionalBytes(ext_misc_runtime_version(spanOf(code)));
  if (encoded.isNone) return Option.none<RuntimeVersion>();
  return codecOf<RuntimeVersion>().decodeStart(encoded.value);
}
