import { AccountId, Bytes, MultiAddress, Origin, transactional } from "@subsembly/core-support";
import { CurrentBlock } from "@subsembly/core-system";
import { Sudo, SudoStorageEntries } from "../assembly/sudo";

function heir(): AccountId {
  return AccountId.from(Bytes.repeat(7, 32));
}

function holder(): Origin {
  return Origin.signed(SudoStorageEntries.Key().get().value);
}

describe("the key", () => {
  test("passes to another account, with an event", () => {
    expect(Sudo.setKey(holder(), new MultiAddress.Id(heir())).failed).toBe(false);
    expect(SudoStorageEntries.Key().get().value.toHex()).toBe(heir().toHex());
    expect(CurrentBlock.eventCount()).toBe(1);
  });

  test("is the one from genesis again in the next test", () => {
    expect(transactional(() => Sudo._ensureSudo(Origin.signed(heir()))).failed).toBe(true);
    expect(transactional(() => Sudo._ensureSudo(holder())).failed).toBe(false);
    expect(CurrentBlock.eventCount()).toBe(0);
  });
});
