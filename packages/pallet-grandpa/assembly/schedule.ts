// A change of voters, a pause and a resumption each take two steps: the block that schedules one
// announces it in its digest, and it takes effect `delay` blocks later.
import {
  BlockNumber,
  Bytes,
  codecOf,
  DigestItem,
  DispatchResult,
  Finality,
  Option,
  Pair,
  wrappingAdd,
  wrappingMul,
} from "@subsembly/core-support";
import { CurrentBlock } from "@subsembly/core-system";
import { GrandpaConfig, GrandpaErrors, GrandpaEvents } from "./grandpa";
import { GrandpaStorageEntries } from "./storage";
import { Authority, ConsensusLog, GrandpaId, StoredPendingChange, StoredState } from "./types";

const ENGINE = "FRNK";

const { Authorities, CurrentSetId, NextForced, PendingChange, SetIdSession, Stalled, State } =
  GrandpaStorageEntries;

export class GrandpaFinality implements Finality {
  scheduleChange(
    authorities: Authority[],
    delay: BlockNumber,
    forcedAfter: Option<BlockNumber>,
  ): DispatchResult {
    if (PendingChange().exists()) return GrandpaErrors.ChangePending();
    const now = CurrentBlock.number();
    if (forcedAfter.isSome) {
      if (NextForced().get().valueOr(0) > now) return GrandpaErrors.TooSoon();
      NextForced().put(endOf(now, wrappingMul<BlockNumber>(2, delay)));
    }
    PendingChange().put(new StoredPendingChange(now, delay, authorities, forcedAfter));
    return DispatchResult.ok();
  }

  startSession(index: u32, publicKeys: Bytes[], changed: bool): void {
    const stalled = Stalled().get();
    if (changed || stalled.isSome) {
      Stalled().remove();
      const voters = publicKeys.map((key) => new Pair<GrandpaId, u64>(key, 1));
      const scheduled = stalled.isSome
        ? this.scheduleChange(voters, stalled.value.first, Option.some(stalled.value.second))
        : this.scheduleChange(voters, 0, Option.none<BlockNumber>());
      if (!scheduled.failed) advanceSetId();
    }
    SetIdSession().insert(CurrentSetId().get(), index);
  }

  schedulePause(delay: BlockNumber): DispatchResult {
    const state = State();
    if (!(state.get() instanceof StoredState.Live)) return GrandpaErrors.PauseFailed();
    state.put(new StoredState.PendingPause(CurrentBlock.number(), delay));
    return DispatchResult.ok();
  }

  scheduleResume(delay: BlockNumber): DispatchResult {
    const state = State();
    if (!(state.get() instanceof StoredState.Paused)) return GrandpaErrors.ResumeFailed();
    state.put(new StoredState.PendingResume(CurrentBlock.number(), delay));
    return DispatchResult.ok();
  }
}

export class GrandpaHooks {
  static onFinalize(number: BlockNumber): void {
    const change = PendingChange().get();
    if (change.isSome) advanceChange(change.value, number);
    const state = State().get();
    if (state instanceof StoredState.PendingPause) advancePause(state, number);
    if (state instanceof StoredState.PendingResume) advanceResume(state, number);
  }
}

function advanceSetId(): void {
  const setId = wrappingAdd<u64>(CurrentSetId().get(), 1);
  CurrentSetId().put(setId);
  const kept = max<u64>(GrandpaConfig.maxSetIdSessionEntries(), 1);
  if (setId >= kept) SetIdSession().remove(setId - kept);
}

function advanceChange(change: StoredPendingChange, number: BlockNumber): void {
  const { scheduledAt, delay, nextAuthorities: voters, forced } = change;
  if (number === scheduledAt) {
    if (forced.isNone) announce(new ConsensusLog.ScheduledChange(voters, delay));
    else announce(new ConsensusLog.ForcedChange(forced.value, voters, delay));
  }
  if (number !== endOf(scheduledAt, delay)) return;
  Authorities().put(voters);
  PendingChange().remove();
  GrandpaEvents.NewAuthorities(voters);
}

function advancePause(pause: StoredState.PendingPause, number: BlockNumber): void {
  if (number === pause.scheduledAt) announce(new ConsensusLog.Pause(pause.delay));
  if (number !== endOf(pause.scheduledAt, pause.delay)) return;
  State().put(new StoredState.Paused());
  GrandpaEvents.Paused();
}

function advanceResume(resume: StoredState.PendingResume, number: BlockNumber): void {
  if (number === resume.scheduledAt) announce(new ConsensusLog.Resume(resume.delay));
  if (number !== endOf(resume.scheduledAt, resume.delay)) return;
  State().put(new StoredState.Live());
  GrandpaEvents.Resumed();
}

/** A delay that is too long wraps, as in FRAME, and so never ends. */
function endOf(start: BlockNumber, delay: BlockNumber): BlockNumber {
  return wrappingAdd<BlockNumber>(start, delay);
}

function announce(log: ConsensusLog): void {
  CurrentBlock.depositLog(
    new DigestItem.Consensus(Bytes.fromText(ENGINE), codecOf<ConsensusLog>().encode(log)),
  );
}
