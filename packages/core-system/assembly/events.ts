import {
  AccountId,
  DispatchError,
  DispatchResult,
  H256,
  RuntimeTask,
} from "@subsembly/core-support";
import { DispatchEventInfo } from "./types";

export namespace SystemEvents {
  /** An extrinsic's call succeeded. */
  export declare function ExtrinsicSuccess(dispatchInfo: DispatchEventInfo): void;
  /** An extrinsic's call failed, and its writes were undone. */
  export declare function ExtrinsicFailed(
    dispatchError: DispatchError,
    dispatchInfo: DispatchEventInfo,
  ): void;
  /** The next block will run on new code. */
  export declare function CodeUpdated(): void;
  /** An account got its first provider. */
  export declare function NewAccount(account: AccountId): void;
  /** An account lost its last provider and was removed. */
  export declare function KilledAccount(account: AccountId): void;
  /** An account published a remark with this hash. */
  export declare function Remarked(sender: AccountId, hash: H256): void;
  /**
   * A task began.
   * @feature tasks
   */
  export declare function TaskStarted(task: RuntimeTask): void;
  /**
   * A task ended well.
   * @feature tasks
   */
  export declare function TaskCompleted(task: RuntimeTask): void;
  /**
   * Not emitted. It keeps the later events at FRAME's indices.
   * @feature tasks
   */
  export declare function TaskFailed(task: RuntimeTask, err: DispatchError): void;
  /** Code with this hash may now be uploaded. */
  export declare function UpgradeAuthorized(codeHash: H256, checkVersion: bool): void;
  /** The authorized code failed the version check, and its authorization is gone. */
  export declare function RejectedInvalidAuthorizedUpgrade(
    codeHash: H256,
    error: DispatchError,
  ): void;
}

export namespace SystemErrors {
  /** The new code has another spec name, so it is meant for another chain. */
  export declare function InvalidSpecName(): DispatchResult;
  /** The new code's spec version is not above the current one. */
  export declare function SpecVersionNeedsToIncrease(): DispatchResult;
  /** The new code is not a runtime whose version can be read. */
  export declare function FailedToExtractRuntimeVersion(): DispatchResult;
  /** Not raised. It keeps the later errors at FRAME's indices. */
  export declare function NonDefaultComposite(): DispatchResult;
  /** Not raised. It keeps the later errors at FRAME's indices. */
  export declare function NonZeroRefCount(): DispatchResult;
  /** The runtime's call filter does not allow this call. */
  export declare function CallFiltered(): DispatchResult;
  /** Not raised, since an upgrade is how a migration that is stuck gets mended. */
  export declare function MultiBlockMigrationsOngoing(): DispatchResult;
  /**
   * The task is not due.
   * @feature tasks
   */
  export declare function InvalidTask(): DispatchResult;
  /**
   * The task failed.
   * @feature tasks
   */
  export declare function FailedTask(): DispatchResult;
  /** No code is waiting to be uploaded. */
  export declare function NothingAuthorized(): DispatchResult;
  /** This code's hash is not the authorized one. */
  export declare function Unauthorized(): DispatchResult;
}
