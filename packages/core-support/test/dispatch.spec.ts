import {
  AccountId,
  Bytes,
  Digest,
  DigestItem,
  DispatchError,
  DispatchResult,
  InherentData,
  MultiAddress,
  Origin,
  Pair,
  ValidTransaction,
  Weight,
} from "../index";

function text(value: string): Bytes {
  return Bytes.fromText(value);
}

const ALICE = AccountId.from(Bytes.repeat(1, 32));

describe("DispatchResult", () => {
  it("keeps its error and weight when the fee is waived", () => {
    const result = DispatchResult.badOrigin().withActualWeight(new Weight(7)).withoutFee();
    expect(result.error instanceof DispatchError.BadOrigin).toBe(true);
    expect(result.actualWeight!.refTime).toBe(7);
    expect(result.paysFee).toBe(false);
  });

  it("turns into a Result and back", () => {
    expect(DispatchResult.ok().toResult<u32>(3).value).toBe(3);
    const back = DispatchResult.from<u32>(DispatchResult.cannotLookup().toResult<u32>(3));
    expect(back.error instanceof DispatchError.CannotLookup).toBe(true);
  });

  throws("when the error of a success is read", () => {
    changetype<usize>(DispatchResult.ok().error);
  });
});

describe("Origin", () => {
  it("is exactly one of root, signed and none", () => {
    const origins = [Origin.root(), Origin.signed(ALICE), Origin.none()];
    for (let i = 0; i < origins.length; i++) {
      expect(origins[i].isRoot).toBe(i == 0);
      expect(origins[i].signer.isSome).toBe(i == 1);
      expect(origins[i].isNone).toBe(i == 2);
    }
  });
});

describe("ValidTransaction", () => {
  it("merges to the sum of priorities, all tags, the shorter life and the stricter gossip", () => {
    const first = new ValidTransaction();
    first.priority = u64.MAX_VALUE - 1;
    first.provides.push(text("a"));
    const second = new ValidTransaction();
    second.priority = 2;
    second.provides.push(text("b"));
    second.requires.push(text("c"));
    second.longevity = 64;
    second.propagate = false;
    first.merge(second);
    expect(first.priority).toBe(u64.MAX_VALUE);
    expect(first.provides.map<string>((tag) => tag.toText().value).join()).toBe("a,b");
    expect(first.requires.length).toBe(1);
    expect(first.longevity).toBe(64);
    expect(first.propagate).toBe(false);
    expect(new ValidTransaction().provides.length).toBe(0);
  });
});

describe("accounts", () => {
  it("are equal by content", () => {
    expect(ALICE == AccountId.from(Bytes.repeat(1, 32))).toBe(true);
    expect(ALICE != AccountId.from(Bytes.repeat(2, 32))).toBe(true);
  });

  it("are named by an Id, and by no other address", () => {
    expect(new MultiAddress.Id(ALICE).lookup().value == ALICE).toBe(true);
    expect(new MultiAddress.Address32(ALICE).lookup().isNone).toBe(true);
  });

  throws("unless they have 32 bytes", () => {
    AccountId.from(Bytes.repeat(1, 33));
  });
});

describe("what the author hands in", () => {
  it("is the first pre-runtime item of an engine", () => {
    const digest = new Digest([
      new DigestItem.Consensus(text("aura"), text("no")),
      new DigestItem.PreRuntime(text("BABE"), text("no")),
      new DigestItem.PreRuntime(text("aura"), text("yes")),
      new DigestItem.PreRuntime(text("aura"), text("no")),
    ]);
    expect(digest.preRuntimeData(text("aura")).value.toText().value).toBe("yes");
    expect(digest.preRuntimeData(text("FRNK")).isNone).toBe(true);
  });

  it("is the last inherent datum of an identifier", () => {
    const data = new InherentData([
      new Pair<Bytes, Bytes>(text("timstap0"), text("no")),
      new Pair<Bytes, Bytes>(text("timstap0"), text("yes")),
    ]);
    expect(data.get("timstap0").value.toText().value).toBe("yes");
    expect(data.get("auraslot").isNone).toBe(true);
  });
});
