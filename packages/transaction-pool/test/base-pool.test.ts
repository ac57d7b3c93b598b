import { describe, expect, it } from "vitest";
import {
  AlreadyImportedError,
  BasePool,
  CycleDetectedError,
  formatTransaction,
  FutureRejectedError,
} from "../src/index.js";
import { contents, names, poolOf, summary, thrownBy, tx } from "./kit.js";

const NOTHING = { promoted: "", removed: "", failed: "" };
const EMPTY = { ready: "", future: "" };

describe("importing", () => {
  it("makes a transaction with no requirement ready", () => {
    const pool = poolOf();
    expect(summary(pool.import(tx("a", "> x")))).toEqual({ ...NOTHING, queue: "ready" });
    expect(contents(pool)).toEqual({ ready: "a", future: "" });
  });

  it("refuses a hash that either queue holds", () => {
    const pool = poolOf(tx("a", "> x"), tx("b", "y > z"));
    expect(() => pool.import(tx("a", "> p"))).toThrow(AlreadyImportedError);
    expect(() => pool.import(tx("b", "> q"))).toThrow(AlreadyImportedError);
    expect(contents(pool)).toEqual({ ready: "a", future: "b" });
  });

  it("promotes a future when its provider arrives", () => {
    const pool = poolOf();
    expect(pool.import(tx("b", "x > y")).queue).toBe("future");
    expect(names(pool.import(tx("a", "> x")).promoted)).toBe("b");
    expect(contents(pool)).toEqual({ ready: "a b", future: "" });
  });

  it("promotes a whole subgraph, the last unlocked first", () => {
    const pool = poolOf(
      tx("b", "p > q"),
      tx("d", "r >"),
      tx("c", "q > s r"),
      tx("e", "s t >", { priority: 1000n }),
    );
    expect(names(pool.import(tx("a", "> p t")).promoted)).toBe("b c d e");
    expect(contents(pool)).toEqual({ ready: "a b c e d", future: "" });
  });

  it.each([0, 1])("keeps the stronger of two conflicting futures, at place %i", (place) => {
    const pool = poolOf(
      ...[tx("weak", "x > y")].toSpliced(place, 0, tx("strong", "x > y", { priority: 50n })),
    );
    expect(summary(pool.import(tx("a", "> x")))).toMatchObject({
      promoted: "strong",
      removed: "weak",
    });
    expect(contents(pool)).toEqual({ ready: "a strong", future: "" });
  });

  it("leaves waiting a future that only a loser would have unlocked", () => {
    const pool = poolOf(tx("rich", "> y", { priority: 9n }), tx("b", "x > y z"), tx("c", "z >"));
    expect(names(pool.import(tx("a", "> x")).removed)).toBe("b");
    expect(contents(pool)).toEqual({ ready: "rich a", future: "c" });
  });

  it("leaves a future waiting when one provider left before the other came", () => {
    const pool = poolOf(tx("a", "> x"), tx("c", "x y > z"));
    pool.removeSubtree(["a"]);
    pool.import(tx("b", "> y"));
    expect(contents(pool)).toEqual({ ready: "b", future: "c" });
  });

  it("refuses futures when built so", () => {
    const pool = new BasePool<null>({ rejectFuture: true });
    expect(() => pool.import(tx("a", "x > y"))).toThrow(FutureRejectedError);
    expect(contents(pool)).toEqual(EMPTY);
  });

  it("takes one future on request, and goes on refusing others", () => {
    const pool = new BasePool<null>({ rejectFuture: true });
    pool.import(tx("a", "x > y"), { allowFuture: true });
    expect(() => pool.import(tx("b", "x > z"))).toThrow(FutureRejectedError);
    expect(contents(pool)).toEqual({ ready: "", future: "a" });
  });
});

describe("cycles", () => {
  const ring = () => poolOf(tx("a", "x > y"), tx("b", "y > z"), tx("c", "z > x"));

  it("are broken by a transaction of high priority", () => {
    const pool = ring();
    const outcome = pool.import(tx("key", "> x", { priority: 50n }));
    expect(summary(outcome)).toEqual({ queue: "ready", promoted: "a b", removed: "c", failed: "" });
    expect(contents(pool)).toEqual({ ready: "key a b", future: "" });
  });

  it("empty the pool when one of low priority closes them", () => {
    const pool = ring();
    const error = thrownBy(() => pool.import(tx("key", "> x", { priority: 1n })));
    expect(error).toBeInstanceOf(CycleDetectedError);
    expect(names((error as CycleDetectedError).removed)).toBe("a b c");
    expect(pool.status()).toEqual({ ready: 0, readyBytes: 0, future: 0, futureBytes: 0 });
  });

  it("cannot be made by replacing one's own ancestor", () => {
    const pool = poolOf(tx("a", "> x"), tx("b", "x > y"));
    expect(() => pool.import(tx("c", "y > x", { priority: 50n }))).toThrow(CycleDetectedError);
    expect(contents(pool)).toEqual({ ready: "a b", future: "" });
  });
});

describe("replacing", () => {
  it("takes more than the sum of the priorities replaced", () => {
    const pool = poolOf(tx("a", "> x"), tx("b", "> y"), tx("waits", "z >"));
    const error = thrownBy(() => pool.import(tx("c", "> x y z", { priority: 10n })));
    expect(error).toMatchObject({ code: 1014, message: "Priority is too low: (10 vs 10)" });
    expect(contents(pool)).toEqual({ ready: "a b", future: "waits" });
    expect(names(pool.import(tx("c", "> x y z", { priority: 11n })).removed)).toBe("a b");
    expect(contents(pool)).toEqual({ ready: "c waits", future: "" });
  });

  it("saturates that sum at 64 bits", () => {
    const priority = 2n ** 64n - 1n;
    const pool = poolOf(tx("a", "> x", { priority }), tx("b", "> y", { priority }));
    const error = thrownBy(() => pool.import(tx("c", "> x y", { priority })));
    expect(error).toMatchObject({ toBeat: priority, offered: priority });
  });

  it("keeps the dependents if all the tags are provided again", () => {
    const pool = poolOf(tx("a", "> x"), tx("b", "x > y", { priority: 99n }));
    pool.import(tx("A", "> x", { priority: 6n }));
    expect(names(pool.ready())).toBe("A b");
    expect(names(pool.removeSubtree(["A"]))).toBe("A b");
  });

  it("drops all the dependents if only some of the tags are provided again", () => {
    const pool = poolOf(tx("a", "> p"), tx("b", "p > x y"), tx("c", "x > q"), tx("d", "y > r"));
    expect(names(pool.import(tx("B", "p > x", { priority: 6n })).removed)).toBe("b c d");
    expect(contents(pool)).toEqual({ ready: "a B", future: "" });
  });
});

describe("the order for a block", () => {
  const tree = () =>
    poolOf(
      tx("a", "> p q"),
      tx("b", "p q > r"),
      tx("c", "p r >"),
      tx("late", "p >", { validTill: 2n ** 64n - 1n }),
      tx("d", "p > s"),
      tx("e", "s > t"),
      tx("f", "t >"),
    );

  it("follows the graph", () => {
    expect(names(tree().ready())).toBe("a b c d e f late");
  });

  it("goes by priority, then expiry, then arrival", () => {
    const pool = poolOf(
      tx("first", ">"),
      tx("second", ">"),
      tx("urgent", ">", { validTill: 3n }),
      tx("rich", ">", { priority: 6n, validTill: 99n }),
    );
    expect(names(pool.ready())).toBe("rich urgent first second");
  });

  it("skips the descendants of one reported invalid, and keeps them in the pool", () => {
    const pool = tree();
    const ready = pool.ready();
    const seen = [];
    for (const transaction of ready) {
      seen.push(transaction);
      if (transaction.hash === "d") ready.reportInvalid(transaction);
    }
    expect(names(seen)).toBe("a b c d late");
    expect(pool.status().ready).toBe(7);
  });

  it("leaves out what is removed on the way, and goes on past what is pruned", () => {
    const pool = tree();
    const ready = pool.ready();
    expect(ready.next().value.hash).toBe("a");
    pool.pruneTags(["p"]);
    pool.removeSubtree(["b"]);
    expect(names(ready)).toBe("d e f late");
  });
});

describe("removing", () => {
  it("takes ready dependents along, and futures by hash alone", () => {
    const pool = poolOf(
      tx("a", "> p"),
      tx("b", "p > q"),
      tx("c", "q >"),
      tx("f", "x > y"),
      tx("g", "y >"),
    );
    expect(names(pool.removeSubtree(["f", "b", "unknown", "c"]))).toBe("f b c");
    expect(contents(pool)).toEqual({ ready: "a", future: "g" });
  });

  it("unlinks a transaction from its parent", () => {
    const pool = poolOf(tx("a", "> p"), tx("b", "p > q"), tx("c", "p > r"));
    pool.removeSubtree(["b"]);
    // The parent goes with its last child only if it has forgotten the other.
    expect(names(pool.pruneTags(["r"]).pruned)).toBe("c a");
  });

  it("clears the future queue alone", () => {
    const pool = poolOf(tx("a", "> p"), tx("f", "x > y"));
    expect(names(pool.clearFuture())).toBe("f");
    pool.import(tx("b", "> x"));
    expect(contents(pool)).toEqual({ ready: "a b", future: "" });
  });
});

describe("pruning", () => {
  it("removes a ready provider", () => {
    const pool = poolOf(tx("a", "> x"));
    expect(summary(pool.pruneTags(["x"]))).toEqual({ ...NOTHING, pruned: "a" });
    expect(contents(pool)).toEqual(EMPTY);
  });

  it("reports a future provider as failed", () => {
    const pool = poolOf(tx("a", "x > y"));
    expect(summary(pool.pruneTags(["y"]))).toEqual({ ...NOTHING, pruned: "", failed: "a" });
    expect(contents(pool)).toEqual(EMPTY);
  });

  it("takes ancestors, keeps dependents and promotes waiters", () => {
    const pool = poolOf(
      tx("w", "x > y"),
      tx("a", "> p"),
      tx("b", "p > q"),
      tx("c", "q > r"),
      tx("d", "r q >"),
    );
    expect(summary(pool.pruneTags(["x", "q"]))).toEqual({
      ...NOTHING,
      pruned: "b a",
      promoted: "w",
    });
    expect(contents(pool)).toEqual({ ready: "c d w", future: "" });
  });

  it("counts a tag as provided for two calls", () => {
    const pool = poolOf();
    const queues = [["x"], [], []].map((tags, call) => {
      pool.pruneTags(tags);
      return pool.import(tx(`after${call}`, "x >")).queue;
    });
    expect(queues).toEqual(["ready", "ready", "future"]);
  });

  it("counts a tag for good for a future that was waiting at the time", () => {
    const pool = poolOf(tx("b", "x y >"));
    for (const tags of [["x"], [], []]) pool.pruneTags(tags);
    expect(names(pool.import(tx("a", "> y")).promoted)).toBe("b");
  });
});

describe("limits", () => {
  const limit = (count = Infinity, bytes = Infinity) => ({ count, bytes });

  it("allow a queue to be exactly full", () => {
    const pool = poolOf(tx("a", "> p", { bytes: 7 }), tx("f", "x >", { bytes: 3 }));
    expect(pool.enforceLimits(limit(1, 7), limit(1, 3))).toEqual([]);
    expect(names(pool.enforceLimits(limit(1, 6), limit(1, 2)))).toBe("a f");
  });

  it("drop the ready of lowest priority, the oldest on a tie", () => {
    const pool = poolOf(tx("old", ">"), tx("new", ">"), tx("poor", ">", { priority: 1n }));
    expect(names(pool.enforceLimits(limit(1), limit()))).toBe("poor old");
  });

  it("drop dependents too, whatever their priority", () => {
    const pool = poolOf(
      tx("a", "> p", { priority: 1n }),
      tx("b", "p >", { priority: 99n }),
      tx("c", ">"),
    );
    expect(names(pool.enforceLimits(limit(2), limit()))).toBe("a b");
  });

  it("drop the oldest future, whatever its priority", () => {
    const pool = poolOf(tx("old", "x >", { priority: 99n }), tx("new", "x >"));
    expect(names(pool.enforceLimits(limit(), limit(1)))).toBe("old");
  });
});

describe("looking up", () => {
  it("tells the two queues apart", () => {
    const [a, f] = [tx("a", "> p", { bytes: 7 }), tx("f", "x > y", { bytes: 3 })];
    const pool = poolOf(a, f);
    expect(pool.byHashes(["f", "none", "a"])).toEqual([f, undefined, a]);
    expect(["a", "f", "none"].map((hash) => pool.isImported(hash))).toEqual([true, true, false]);
    expect([pool.readyByHash("a"), pool.readyByHash("f")]).toEqual([a, undefined]);
    expect([pool.readyByTag("p"), pool.readyByTag("y")]).toEqual([a, undefined]);
    expect(pool.status()).toEqual({ ready: 1, readyBytes: 7, future: 1, futureBytes: 3 });
  });

  it("keeps the flag that says whether to propagate", () => {
    const pool = poolOf(tx("a", ">"), tx("b", ">", { propagate: false }));
    expect([...pool.ready()].map(({ propagate }) => propagate)).toEqual([true, false]);
  });

  it("describes a transaction in one line", () => {
    expect(formatTransaction(tx("0x04", "0x03 0x02 > 0x05"))).toBe(
      "0x04 (external, 1 B, propagated): priority 5, valid till block 64, " +
        "requires [0x03, 0x02], provides [0x05]",
    );
  });
});
