import {
  BlockAuthors,
  BlockNumber,
  Bound,
  BoundedVec,
  Bytes,
  Clock,
  codecOf,
  dbWeight,
  DigestItem,
  GenesisError,
  InherentData,
  invalidBlock,
  Moment,
  Option,
  saturatingMul,
  StorageValueWithDefault,
  TimestampListener,
  uses,
  Weight,
} from "@subsembly/core-support";
import { CurrentBlock } from "@subsembly/core-system";
import { AuraId, ConsensusLog, Slot, SlotDuration } from "./types";

const ENGINE = "aura";
const SLOT_IDENTIFIER = "auraslot";

export class AuraConfig {
  /** The length of a slot, in milliseconds. Changing it on a live chain stops the chain. */
  static slotDuration(): Moment {
    return saturatingMul<Moment>(AuraConfig.clock().minimumPeriod(), 2);
  }

  static _maxAuthorities(): u32 {
    return 32;
  }

  static _allowsSeveralBlocksInSlot(): bool {
    return false;
  }

  static clock(): Clock {
    return uses<Clock>();
  }
}

export class MaxAuthorities implements Bound {
  max(): u32 {
    return AuraConfig._maxAuthorities();
  }
}

export type AuthorityList = BoundedVec<AuraId, MaxAuthorities>;

export namespace AuraStorageEntries {
  /** The validators, who author blocks in turn. */
  export function Authorities() {
    return new StorageValueWithDefault<AuthorityList>("Aura", "Authorities", () => []);
  }

  /** The slot of the latest block. */
  export function CurrentSlot() {
    return new StorageValueWithDefault<Slot>("Aura", "CurrentSlot", () => 0);
  }
}

const { Authorities, CurrentSlot } = AuraStorageEntries;

/** @session_key aura sr25519 */
export class Aura {
  static _getSlotDuration(): Moment {
    return AuraConfig.slotDuration();
  }

  /** The authorities, SCALE-encoded. */
  static _getAuthorities(): u8[] {
    return codecOf<AuthorityList>().encode(Authorities().get()).toArray();
  }

  /** Whether the time `now` lies in the slot that the node's inherent data names. */
  static _checkInherent(now: Moment, data: InherentData): bool {
    const slot = codecOf<Slot>().decodeStart(data.get(SLOT_IDENTIFIER).valueOr(Bytes.empty()));
    return slot.isSome && slot.value === now / AuraConfig.slotDuration();
  }

  /** The slot that the block's author claims. */
  static _claimedSlot(): Option<Slot> {
    const data = CurrentBlock.digest().preRuntimeData(Bytes.fromText(ENGINE));
    return data.isSome ? codecOf<Slot>().decodeStart(data.value) : Option.none<Slot>();
  }
}

export class AuraHooks {
  static onInitialize(_number: BlockNumber): Weight {
    const claimed = Aura._claimedSlot();
    if (claimed.isNone) return dbWeight(1, 0);
    const previous = CurrentSlot().get();
    const isRepeat = claimed.value === previous && !AuraConfig._allowsSeveralBlocksInSlot();
    if (claimed.value < previous || isRepeat)
      invalidBlock("A block's slot must come after its parent's.");
    if (hasNoAuthority()) invalidBlock("No authority could have authored this block.");
    CurrentSlot().put(claimed.value);
    return dbWeight(2, 1);
  }

  static checkSettings(): void {
    assert(AuraConfig.slotDuration() > 0, "Aura's SlotDuration must be above zero.");
  }

  static checkStorage(): void {
    assert(!hasNoAuthority(), "No authority could author the next block.");
  }
}

/** A chain that has never had a list, as in a test, lets anyone author. */
function hasNoAuthority(): bool {
  const authorities = Authorities().find();
  return authorities.isSome && authorities.value.length === 0;
}

export class AuraGenesis {
  authorities: AuraId[] = [];

  check(): GenesisError | null {
    const limit = AuraConfig._maxAuthorities();
    if (this.authorities.length <= limit) return null;
    return new GenesisError(
      "authorities",
      `there may be at most ${limit}, got ${this.authorities.length}`,
    );
  }

  build(): void {
    if (this.authorities.length > 0) Authorities().put(this.authorities);
  }
}

export class AuraSlotCheck implements TimestampListener {
  onTimestampSet(now: Moment): void {
    const duration = AuraConfig.slotDuration();
    if (duration === 0) invalidBlock("Aura's SlotDuration must be above zero.");
    if (now / duration !== CurrentSlot().get())
      invalidBlock(
        "A block's time must lie in its slot. Does the node use the runtime's SlotDuration?",
      );
  }
}

export class AuraAuthors implements BlockAuthors {
  changeAuthorities(publicKeys: Bytes[]): void {
    if (publicKeys.length === 0) return;
    const authorities = publicKeys.slice(
      0,
      min<u32>(publicKeys.length, AuraConfig._maxAuthorities()),
    );
    Authorities().put(authorities);
    const log = codecOf<ConsensusLog>().encode(new ConsensusLog.AuthoritiesChange(authorities));
    CurrentBlock.depositLog(new DigestItem.Consensus(Bytes.fromText(ENGINE), log));
  }
}

/** @runtime_api 1 */
export class AuraApi {
  /** The length of a slot, in milliseconds. */
  static slotDuration(): SlotDuration {
    return AuraConfig.slotDuration();
  }

  /** The validators. Slot `s` belongs to the one at `s` modulo their count. */
  static authorities(): AuraId[] {
    return Authorities().get();
  }
}
