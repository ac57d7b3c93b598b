import { describe, expect, it, vi } from "vitest";
import { bytes, ToyChain } from "./toy-chain.js";

const CANNOT_PAY = { type: "invalid", reason: "Payment" } as const;
const valid = (requires: string[], provides: string[], priority = 1n) =>
  ({ type: "valid", priority, longevity: 9n, requires, provides, propagate: true }) as const;
const refusal = (submission: Promise<unknown>, code: number) =>
  expect(submission).rejects.toMatchObject({ code });

describe("submitting", () => {
  it("follows a transaction from a nonce gap to finality", async () => {
    const onReady = vi.fn();
    const chain = new ToyChain({ onReady });
    expect(await chain.submit("a:1")).toBe("a:1");
    expect(onReady).not.toHaveBeenCalled();
    await chain.submit("a:0");
    expect(onReady).toHaveBeenCalledOnce();
    await chain.seal(...chain.ready);
    chain.pool.blockFinalized(0);
    expect(chain.story("a:1")).toBe("future ready inBlock");
    chain.pool.blockFinalized(1);
    chain.pool.blockFinalized(1);
    const place = { block: { hash: "#1", number: 1 }, index: 2 };
    expect(chain.statuses["a:1"].slice(2)).toEqual([
      { type: "inBlock", ...place },
      { type: "finalized", ...place },
    ]);
    expect(chain.asked).toEqual(["a:1 external #0", "a:0 external #0"]);
  });

  it("replaces for a higher priority alone, and names the usurper", async () => {
    const chain = new ToyChain();
    await chain.submitAll("a:0:5", "a:1");
    await refusal(chain.submit("a:0:4"), 1014);
    await chain.submit("a:0:6");
    expect(chain.statuses["a:0:5"].at(-1)).toEqual({ type: "usurped", by: "a:0:6" });
    expect(chain.ready).toEqual(["a:0:6", "a:1"]);
  });

  it.each([
    [CANNOT_PAY, { code: 1010, message: "Invalid Transaction", data: "Payment" }],
    [{ type: "unknown", reason: "CannotLookup" } as const, { code: 1011, data: "CannotLookup" }],
    [new Error("It trapped."), { code: 1002, data: "It trapped." }],
    [valid([], []), { code: 1019 }],
    [valid(["gap"], ["x"]), { code: 1021 }],
  ])("refuses the answer %o as %o, and keeps no trace", async (answer, error) => {
    const chain = new ToyChain({ rejectFuture: true, banTime: 0 });
    chain.overrides.set("a:0", answer);
    await expect(chain.submit("a:0")).rejects.toMatchObject(error);
    expect(chain.pool.status()).toMatchObject({ ready: 0, future: 0 });
    chain.overrides.clear();
    await chain.submit("a:0");
    expect(chain.story("a:0")).toBe("ready");
  });

  it("reports those that a cycle takes along", async () => {
    const chain = new ToyChain();
    chain.overrides.set("key", valid([], ["x"])).set("ring", valid(["x"], ["x"], 2n));
    await chain.submit("ring");
    await refusal(chain.submit("key"), 1015);
    expect([chain.story("key"), chain.story("ring")]).toEqual(["", "future dropped"]);
  });

  it("refuses a bad option by name", () => {
    expect(() => new ToyChain({ readyLimit: { count: NaN, bytes: 1 } })).toThrow(
      "readyLimit.count must be a number from 0 up, but is NaN.",
    );
  });
});

describe("bans", () => {
  it("spare the runtime an invalid transaction for half an hour", async () => {
    const chain = new ToyChain();
    chain.overrides.set("a:0", CANNOT_PAY);
    await refusal(chain.submit("a:0"), 1010);
    chain.overrides.clear();
    chain.time = 1_799_999;
    await refusal(chain.submit("a:0"), 1012);
    expect(chain.asked).toHaveLength(1);
    chain.time++;
    expect(await chain.submit("a:0")).toBe("a:0");
  });

  it("cover the latest 16,384 that were included", async () => {
    const chain = new ToyChain();
    await chain.seal(...Array.from({ length: 16_385 }, (_, nonce) => `a:${nonce}`));
    await refusal(chain.submit("a:1"), 1012);
    await refusal(chain.submit("a:0"), 1010);
  });

  it("count from the last time that a transaction was banned", async () => {
    const chain = new ToyChain();
    const ban = (hash: string) => chain.pool.removeInvalid(hash, "Payment");
    ["a:0", "b:0", "a:0"].forEach(ban);
    for (let nonce = 0; nonce < 16_383; nonce++) ban(`c:${nonce}`);
    await refusal(chain.submit("a:0"), 1012);
    expect(await chain.submit("b:0")).toBe("b:0");
  });

  it("cover what a block refused, but not its dependents or what was removed on request", async () => {
    const chain = new ToyChain();
    await chain.submitAll("a:0", "a:1", "b:0");
    expect(chain.pool.removeInvalid("a:0", "Payment")).toEqual(["a:0", "a:1"]);
    expect(chain.pool.remove(["b:0", "none"])).toEqual(["b:0"]);
    await refusal(chain.submit("a:0"), 1012);
    await chain.submitAll("a:1", "b:0");
    expect(["a:1", "b:0"].map((text) => chain.story(text))).toEqual([
      "ready invalid future",
      "ready dropped ready",
    ]);
  });
});

describe("limits", () => {
  it("drop the worst, be it the newcomer or another", async () => {
    const chain = new ToyChain({ readyLimit: { count: 2, bytes: 99 } });
    await chain.submitAll("a:0:2", "b:0:3");
    await refusal(chain.submit("c:0:1"), 1016);
    await chain.submit("d:0:4");
    expect([chain.story("a:0:2"), chain.story("c:0:1")]).toEqual(["ready dropped", ""]);
    expect(chain.ready).toEqual(["d:0:4", "b:0:3"]);
  });

  it("evict nothing for a transaction that could never fit", async () => {
    const chain = new ToyChain({
      readyLimit: { count: 9, bytes: 10 },
      futureLimit: { count: 9, bytes: 5 },
    });
    await chain.submitAll("a:0", "b:1");
    await refusal(chain.submit("c:0:99999999"), 1016);
    await refusal(chain.submit("c:1:999"), 1016);
    expect([chain.story("a:0"), chain.story("b:1")]).toEqual(["ready", "future"]);
  });

  it("hold when a block promotes futures", async () => {
    const chain = new ToyChain({ readyLimit: { count: 1, bytes: 99 } });
    await chain.submitAll("a:1:9", "b:0");
    await chain.seal("a:0");
    expect([chain.story("a:1:9"), chain.story("b:0")]).toEqual(["future ready", "ready dropped"]);
  });
});

describe("after a block", () => {
  it("a transaction expires with its longevity, and takes its dependents along", async () => {
    const chain = new ToyChain();
    await chain.submitAll("a:0:1:2", "a:1", "b:5:1:2", `c:0:1:${2n ** 64n - 1n}`);
    await chain.seal();
    expect(chain.pool.status()).toMatchObject({ ready: 3, future: 1 });
    await chain.seal();
    expect(chain.pool.status()).toMatchObject({ ready: 1, future: 0 });
    expect(chain.statuses["b:5:1:2"].at(-1)).toEqual({
      type: "invalid",
      reason: "Its longevity ended at block 2.",
    });
  });

  it("an extrinsic from elsewhere ends its rival, and spares the rival's dependents", async () => {
    const chain = new ToyChain();
    await chain.submitAll("a:0", "a:1");
    await chain.seal("a:0:7");
    expect(chain.asked).toContain("a:0:7 inBlock #0");
    expect([chain.story("a:0"), chain.story("a:1")]).toEqual(["ready invalid", "ready"]);
    expect(chain.ready).toEqual(["a:1"]);
  });

  it("an ancestor that was pruned but is still valid comes back", async () => {
    const chain = new ToyChain();
    chain.overrides.set("b:0", valid(["a0"], ["b0"]));
    await chain.submitAll("a:0", "b:0");
    await chain.seal("b:0");
    expect([chain.ready, chain.story("a:0")]).toEqual([["a:0"], "ready"]);
  });

  it.each([CANNOT_PAY, new Error("Payment")])(
    "one that now gives %o is removed",
    async (answer) => {
      const chain = new ToyChain();
      await chain.submit("a:0");
      chain.overrides.set("a:0", answer);
      await chain.seal();
      expect([chain.ready, chain.statuses["a:0"].at(-1)]).toEqual([[], CANNOT_PAY]);
    },
  );

  it("a full pool costs 32 validations, and each transaction gets its turn", async () => {
    const chain = new ToyChain();
    await chain.submitAll(...Array.from({ length: 8192 }, (_, nonce) => `a:${nonce}:1:999`));
    chain.asked.length = 0;
    for (let block = 1; block <= 256; block++) {
      await chain.seal();
      expect(chain.asked.length).toBe(32 * block);
    }
    expect(new Set(chain.asked.map((line) => line.split(" ")[0])).size).toBe(8192);
  });
});

describe("a change outside a block", () => {
  it("moves transactions between the queues on revalidation", async () => {
    const chain = new ToyChain();
    chain.nonces.b = 3;
    const long = Array.from({ length: 100 }, (_, n) => `b:${n + 3}`);
    await chain.submitAll("a:2", "a:3", ...long);
    Object.assign(chain.nonces, { a: 2, b: 0 });
    await chain.pool.revalidate();
    expect(chain.ready).toEqual(["a:2", "a:3"]);
    expect(new Set(long.map((text) => chain.story(text)))).toEqual(new Set(["ready future"]));
  });

  it("a reset drops everything and forgets bans and pruned tags", async () => {
    const chain = new ToyChain();
    const genesis = chain.head;
    await chain.submitAll("a:0", "b:0", "c:4");
    await chain.seal("a:0");
    chain.revert(genesis);
    chain.pool.blockFinalized(1);
    await chain.submitAll("a:1", "a:0");
    expect(["a:0", "a:1", "b:0", "c:4"].map((text) => chain.story(text))).toEqual([
      "ready inBlock dropped ready",
      "future ready",
      "ready dropped",
      "future dropped",
    ]);
  });
});

describe("a listener", () => {
  it("may use the pool", async () => {
    const chain = new ToyChain();
    await chain.submit("a:1");
    await chain.pool.submit(bytes("a:0"), { onStatus: () => chain.pool.remove(["a:0"]) });
    expect([chain.ready, chain.story("a:1")]).toEqual([[], "future ready dropped"]);
  });

  it("that throws harms no other, and its error is not swallowed", async () => {
    const chain = new ToyChain();
    await chain.submit("a:1");
    const later = vi.spyOn(globalThis, "queueMicrotask").mockImplementationOnce(() => {});
    await chain.pool.submit(bytes("a:0"), { onStatus: () => expect.fail("From the listener") });
    expect(later.mock.calls[0][0]).toThrow("From the listener");
    later.mockRestore();
    expect(chain.story("a:1")).toBe("future ready");
  });
});
