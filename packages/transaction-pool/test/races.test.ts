import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PoolError } from "../src/index.js";
import { parse, ToyChain } from "./toy-chain.js";

/** Submits while the runtime is slow, and does something before its answer comes. */
async function race(chain: ToyChain, text: string, meanwhile: () => unknown) {
  chain.slow = true;
  const outcome = chain.submit(text).catch((error) => error.code);
  chain.slow = false;
  await meanwhile();
  await chain.catchUp();
  return outcome;
}

describe("during a validation", () => {
  it("the same extrinsic is refused", async () => {
    const chain = new ToyChain();
    await race(chain, "a:0", () =>
      expect(chain.submit("a:0")).rejects.toMatchObject({ code: 1013 }),
    );
    expect([chain.story("a:0"), chain.asked.length]).toEqual(["ready", 1]);
  });

  it("any number of blocks may pass, at no further cost", async () => {
    const chain = new ToyChain();
    await chain.submit("a:0");
    await race(chain, "a:1", () =>
      Promise.all([chain.seal("a:0"), chain.seal(), chain.seal(), chain.seal()]),
    );
    expect([chain.story("a:1"), chain.asked.length]).toEqual(["ready", 2]);
  });

  it("a block may take its nonce", async () => {
    const chain = new ToyChain();
    expect(await race(chain, "a:0", () => chain.seal("a:0:2"))).toBe(1010);
    expect(chain.ready).toEqual([]);
  });

  it("a block may include it", async () => {
    const chain = new ToyChain();
    expect(await race(chain, "a:0", () => chain.seal("a:0"))).toBe("a:0");
    expect([chain.ready, chain.story("a:0")]).toEqual([[], "inBlock"]);
  });

  it("the chain may go back", async () => {
    const chain = new ToyChain();
    const genesis = chain.head;
    await chain.seal("a:0");
    expect(await race(chain, "a:1", () => chain.revert(genesis))).toBe("a:1");
    expect(chain.story("a:1")).toBe("future");
  });

  it("the state may be edited", async () => {
    const chain = new ToyChain();
    await race(chain, "a:1", () => {
      chain.nonces.a = 1;
      return chain.pool.revalidate();
    });
    expect(chain.story("a:1")).toBe("ready");
  });
});

describe("a late answer", () => {
  it("about a reverted block prunes nothing", async () => {
    const chain = new ToyChain();
    const genesis = chain.head;
    chain.slow = true;
    void chain.seal("a:0");
    chain.revert(genesis);
    chain.slow = false;
    await chain.submit("a:1");
    await chain.catchUp();
    expect(chain.story("a:1")).toBe("future");
  });

  it("about an earlier submission does not touch a new one", async () => {
    const chain = new ToyChain();
    await chain.submit("a:0");
    chain.overrides.set("a:0", { type: "invalid", reason: "Payment" });
    chain.slow = true;
    void chain.pool.revalidate();
    chain.pool.remove(["a:0"]);
    chain.overrides.clear();
    chain.slow = false;
    await chain.submit("a:0");
    await chain.catchUp();
    expect(chain.story("a:0")).toBe("ready dropped ready");
  });
});

describe("a hold", () => {
  it.each([
    ["with a block", "ready inBlock", 1010],
    ["with none", "ready usurped", "a:0:9"],
  ])("keeps a replacement back until it ends %s", async (ending, story, outcome) => {
    const chain = new ToyChain();
    await chain.submit("a:0");
    const release = chain.pool.hold();
    const replacement = chain.submit("a:0:9").catch((error) => error.code);
    await chain.catchUp();
    expect(chain.ready).toEqual(["a:0"]);
    if (ending === "with a block") await chain.seal("a:0");
    else release();
    expect([await replacement, chain.story("a:0")]).toEqual([outcome, story]);
  });
});

it("in any interleaving, each story is well formed and no transaction is lost or stuck", async () => {
  const actions = [
    "submit",
    "submit",
    "submit",
    "answer",
    "answer",
    "answer",
    "seal",
    "rare",
  ] as const;
  const step = fc.noBias(fc.tuple(fc.constantFrom(...actions), fc.nat(9999)));
  const STORY = /^(future |ready )+(inBlock finalized |usurped |dropped |invalid )?$/;
  const endings = new Set<string>();

  const property = fc.asyncProperty(
    fc.array(step, { minLength: 80, maxLength: 120 }),
    async (steps) => {
      const [readyLimit, futureLimit] = [
        { count: 5, bytes: 999 },
        { count: 4, bytes: 999 },
      ];
      const chain = new ToyChain({ readyLimit, futureLimit, revalidationBatch: 2 });
      const genesis = chain.head;
      const work: Promise<unknown>[] = [];
      const accepted: string[] = [];
      chain.slow = true;
      for (const [index, [action, n]] of steps.entries()) {
        const sender = "abc"[n % 3];
        const next = chain.nonces[sender] ?? 0;
        if (action === "submit") {
          const text = `${sender}:${next + ((n >> 2) % 3)}:${n % 7}:${2 + (n % 11)}:${index}`;
          const refused = (error: unknown) =>
            expect([error instanceof PoolError, chain.story(text)]).toEqual([true, ""]);
          work.push(chain.submit(text).then((hash) => accepted.push(hash), refused));
        } else if (action === "answer") {
          for (const answer of chain.pending.splice(n % (chain.pending.length || 1), 2)) answer();
        } else if (action === "seal") {
          const fits = (text: string) =>
            parse(text).nonce === (chain.nonces[parse(text).sender] ?? 0);
          work.push(chain.seal(...chain.ready.filter(fits).slice(0, n % 4)));
          chain.pool.blockFinalized(chain.head.number);
        } else if (n % 5 === 0) chain.revert(genesis);
        else work.push(n % 5 === 1 ? chain.pool.revalidate() : chain.seal(`${sender}:${next}`));
        await new Promise(setImmediate);
      }
      await chain.catchUp();
      await Promise.all(work);

      const last = (text: string) => chain.story(text).split(" ").at(-1)!;
      const reported = (type: string) => accepted.filter((text) => last(text) === type).sort();
      const futures = chain.pool.futures().map(({ hash }) => hash);
      for (const text of accepted) {
        expect(`${chain.story(text)} `).toMatch(STORY);
        endings.add(last(text));
      }
      expect([chain.ready.sort(), futures.sort()]).toEqual([reported("ready"), reported("future")]);
      const nonces = { a: 0, b: 0, c: 0, ...chain.nonces } as Record<string, number>;
      for (const { sender, nonce } of chain.ready.map(parse)) expect(nonce).toBe(nonces[sender]++);
      for (const { sender, nonce } of futures.map(parse))
        expect(nonce).toBeGreaterThan(nonces[sender]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
  expect(endings).toEqual(
    new Set(["future", "ready", "finalized", "usurped", "dropped", "invalid"]),
  );
});
