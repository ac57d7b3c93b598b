import { describe, expect, it } from "vitest";
import { alice } from "@subsembly/test-support/authoring/accounts";
import { Chain } from "@subsembly/test-support/authoring/chain";
import { eventsOf, expectFailure } from "@subsembly/test-support/authoring/expect";

const traps = (method: string, ...args: unknown[]) =>
  new Chain("features").api(`TrapsApi.${method}`, ...args);

describe("the shortest Nicks", () => {
  it("reserves, stores and emits, or fails with its error", () => {
    const chain = new Chain("features");
    expectFailure(chain, () => chain.send(chain.tx.nicks.setName("Al")), "nicks.TooShort");
    expect(eventsOf(chain.send(chain.tx.nicks.setName("Alice")), "nicks")).toEqual([
      ["NameSet", alice.address],
    ]);
    expect(chain.get(chain.query.nicks.nameOf, alice.address)).toEqual({
      name: "Alice",
      deposit: 100,
    });
    expect(chain.get(chain.query.system.account, alice.address).data.reserved).toBe(100);
  });
});

describe("as the pallet reference warns", () => {
  it("integers wrap and division rounds down", () => {
    expect(traps("subtract", 1, 2)).toEqual([2 ** 32 - 1, 0]);
    expect(traps("divide", 7, 2)).toBe(3);
  });

  it("a division by zero and an index out of range trap", () => {
    expect(() => traps("divide", 1, 0)).toThrow(/divide by zero/);
    expect(() => traps("itemAt", [1], 1)).toThrow(/Index out of range/);
  });

  it("a Set goes by content where == does, and == on other classes by identity", () => {
    expect(traps("compare", alice.address, alice.address)).toEqual([true, true, true, false]);
  });

  it("a value from storage is a copy", () => {
    expect(traps("pushWithoutPut")).toEqual([]);
  });

  it("a string's length is not its size in bytes", () => {
    expect(traps("lengths", "é😀")).toEqual([3, 6]);
  });
});
