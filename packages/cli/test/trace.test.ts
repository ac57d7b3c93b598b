import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { alice, send, withChain } from "./support/chain.js";
import { failureOf, outputOf, scratch, subsembly } from "./support/cli.js";
import { ALICE, BOB, RUNTIMES, TEMPLATE, wasmOf } from "./support/fixtures.js";

const file = scratch();
const CHARLIE = "5FLSigC9HGRKVhB9FiEo4Y3koPsNmBmLJbpXg2mp1hXcS59Y";
const UNIT = 10n ** 12n;
const PAY = ["Balances.transferKeepAlive", "//Charlie", String(UNIT)];

const trace = async (...args: string[]) => JSON.parse(await outputOf("trace", ...args, "--json"));
const names = ({ events }) => events.map(({ name }) => name);
const changeOf = ({ changes }, item, ...keys) =>
  changes.find((each) => each.item === item && each.keys.join() === keys.join());

describe.each(RUNTIMES)("on %s", (_, wasm) => {
  it("a transfer has the events, fee, weight and changes that it then has on a chain", async () => {
    const report = await trace(wasm, ...PAY, "--from", "//Alice", "--tip", "5");
    await withChain({ wasm }, async (api) => {
      const call = api.tx.balances.transferKeepAlive(CHARLIE, UNIT);
      const signed = await call.signAsync(alice, { era: 0, tip: 5 });
      const before = await api.query.system.account(ALICE);
      // The same transaction with its real signature, given whole.
      expect(await trace(wasm, signed.toHex())).toEqual(report);

      await send(call, { era: 0, tip: 5 });
      const events = (await api.query.system.events()).slice(1).map(({ event }) => event);
      const [{ data: paid }, { data: ended }] = events.slice(-2);
      expect(names(report).map((name) => name.toLowerCase())).toEqual(
        events.map(({ section, method }) => `${section}.${method}`.toLowerCase()),
      );
      expect(report.fee.paid).toBe(paid.actualFee.toString());
      expect(report.weight.used.refTime).toBe(ended.dispatchInfo.weight.refTime.toString());
      expect(changeOf(report, "System.Account", ALICE)).toMatchObject({
        key: api.query.system.account.key(ALICE),
        before: { nonce: 0, data: { free: before.data.free.toString() } },
        after: {
          nonce: 1,
          data: { free: String((await api.query.system.account(ALICE)).data.free) },
        },
      });
    });
    expect(changeOf(report, "System.Account", CHARLIE)).toMatchObject({
      before: null,
      after: { data: { free: String(UNIT) } },
    });
    const items = ({ changes }) => changes.map(({ item }) => item).sort();
    expect(items(report)).toEqual(["Balances.TotalIssuance", "System.Account", "System.Account"]);
    expect(items(report.routine)).toEqual(
      expect.arrayContaining(["System.Number", "Timestamp.Now"]),
    );
    expect(report.atBlockEnd).toEqual({ events: [], changes: [], error: null });
    expect(report).toMatchObject({ sender: ALICE, result: { status: "ok" }, block: { number: 1 } });
  });

  it("Root pays nothing, and leaves no sign of how it was reached", async () => {
    const report = await trace(wasm, "Balances.forceTransfer", ALICE, "//Bob", "7", "--root");
    expect(report).toMatchObject({ sender: "Root", fee: { paid: null, estimated: null } });
    expect(report.events).toEqual([
      { name: "Balances.Transfer", fields: { from: ALICE, to: BOB, amount: "7" } },
    ]);
    expect(report.changes.map(({ keys }) => keys[0]).sort()).toEqual([BOB, ALICE]);
    expect(changeOf(report, "System.Account", ALICE).after.nonce).toBe(0);

    const handed = await trace(wasm, "Sudo.setKey", "//Bob", "--root");
    expect(handed.changes).toMatchObject([{ item: "Sudo.Key", before: ALICE, after: BOB }]);
    expect(handed.events).toEqual([{ name: "Sudo.KeyChanged", fields: { old: ALICE, new: BOB } }]);
  });
});

describe("a call that does not succeed", () => {
  it("has its error named, and still pays", async () => {
    const report = await trace(TEMPLATE, "Sudo.removeKey", "--from", "//Bob");
    expect(report.result).toEqual({
      status: "failed",
      error: "Sudo.RequireSudo",
      docs: "The sender does not hold the key.",
    });
    const { before, after } = changeOf(report, "System.Account", BOB);
    expect(String(BigInt(before.data.free) - BigInt(after.data.free))).toBe(report.fee.paid);
  });

  it("is refused if its sender cannot pay, and changes nothing", async () => {
    const report = await trace(TEMPLATE, ...PAY, "--from", CHARLIE);
    expect(report).toMatchObject({ result: { status: "refused" }, events: [], changes: [] });
    expect(report.result.error).toContain("Inability to pay");
    expect(BigInt(report.fee.estimated)).toBeGreaterThan(0n);
  });

  it("is seen inside another call, and as Root", async () => {
    const inner = await trace(TEMPLATE, "Sudo.sudo", ...PAY, "--from", "//Alice");
    expect(inner.result).toEqual({ status: "ok", error: null, innerError: "BadOrigin" });
    const { result } = await trace(TEMPLATE, "System.setCode", `@${TEMPLATE}`, "--root");
    expect(result).toMatchObject({ status: "failed", error: "System.SpecVersionNeedsToIncrease" });
  });

  it("is refused with no signature, unless its pallet takes it so", async () => {
    const report = await trace(TEMPLATE, "Template.doSomething", "1", "--unsigned");
    expect(report).toMatchObject({ sender: null, result: { status: "refused" }, changes: [] });
    expect(report.result.error).toContain("The pool refuses it");
  });

  it("is refused with a signature that does not hold", async () => {
    const hex = await withChain({ wasm: TEMPLATE }, async (api) =>
      (await api.tx.system.remark("0x01").signAsync(alice, { era: 0 })).toHex(),
    );
    const { result } = await trace(TEMPLATE, hex.replace(/01$/, "02"));
    expect(result).toEqual({ status: "refused", error: "Transaction has a bad signature" });
  });
});

it("shows what a call does only at the block's end, and a block that could not end", async () => {
  const mistake = (name) => ["System.setStorage", `[[":mistake", "${name}"]]`, "--root"];
  const spec = file("ledger.json", await outputOf("spec", "--wasm", wasmOf("before"), "--raw"));
  const on = [spec, "--wasm", wasmOf("hazard")];
  const counted = await trace(...on, ...mistake("late write"));
  expect(counted.changes).toMatchObject([{ item: ":mistake", before: null }]);
  expect(counted.atBlockEnd.changes).toMatchObject([{ item: ":late", after: "0x01000000" }]);
  expect(changeOf(counted.routine, "Ledger.Ticks")).toMatchObject({ before: 0, after: 1 });
  const { atBlockEnd } = await trace(...on, ...mistake("any block"));
  expect(atBlockEnd.error).toContain("This block gave up.");
});

it("goes on from a dev chain's best block, and writes nothing", async () => {
  const basePath = file("chain");
  await withChain({ wasm: TEMPLATE, basePath }, (api) => send(api.tx.template.doSomething(7)));
  const stored = readFileSync(`${basePath}/chain.mdb`);
  const report = await trace("--chain", basePath, "Template.doSomething", "8", "--from", ALICE);
  expect(changeOf(report, "Template.Something")).toMatchObject({ before: 7, after: 8 });
  expect([report.block.number, changeOf(report, "System.Account", ALICE).after.nonce]).toEqual([
    2, 2,
  ]);
  expect(readFileSync(`${basePath}/chain.mdb`).equals(stored)).toBe(true);
});

describe("the words of a call", () => {
  const callOf = async (...words) => (await trace(TEMPLATE, ...words, "--from", "//Alice")).call;
  const hex = "0x040300" + "07".repeat(32) + "14";

  it.each([
    [["balances.transfer_keep_alive", "value=5", `dest=0x${"07".repeat(32)}`]],
    [["Balances.transferKeepAlive", `{"Id": "0x${"07".repeat(32)}"}`, "0x05"]],
    [[`@${file("call.hex", `${hex}\n`)}`]],
  ])("may be %j", async (words) => expect(await callOf(...words)).toEqual(await callOf(hex)));

  it("keep every digit, and text stays text", async () => {
    const weight = '{"refTime": 9007199254740993, "proofSize": 1}';
    const { args } = await callOf(
      "Sudo.sudoUncheckedWeight",
      `weight=${weight}`,
      "System.remark",
      "[a=b",
    );
    expect(args).toEqual({
      call: { "System.remark": { remark: "0x5b613d62" } },
      weight: { refTime: "9007199254740993", proofSize: "1" },
    });
  });

  it.each([
    [["Balances.transferKeepAlve"], 'Did you mean "Balances.transferKeepAlive"?'],
    [PAY.slice(0, 2), "value: Compact<u128>), and got no value."],
    [[...PAY, "1"], "and got 3 arguments."],
    [[...PAY, "value=1"], "and got value twice."],
    [[PAY[0], "Bob", "1"], "dest takes an address"],
    [[PAY[0], `${BOB.slice(0, -1)}z`, "1"], "dest takes an address"],
    [[PAY[0], BOB, "1.5"], "value takes a whole number"],
    [[PAY[0], "{", "1"], "dest is not valid JSON"],
    [["Template.doSomething", String(2 ** 32)], "a number that fits u32"],
    [["System.setCode", `@${file("absent")}`], "there is no such file"],
    [[hex.slice(0, -2)], "The hex is no call of this runtime"],
    [["0x123"], "pairs of hex digits"],
    [[...PAY, "--preset", "absent"], "local_testnet"],
    [[...PAY, "--block", "1"], "is no URL"],
  ])("%j are refused", async (words, cause) => {
    expect(await failureOf("trace", TEMPLATE, ...words, "--from", "//Alice")).toContain(cause);
  });

  it("need a sender, and a secret in its place is not repeated", async () => {
    expect(await failureOf("trace", TEMPLATE, hex)).toContain("is a call, not a whole extrinsic");
    expect(await subsembly("trace", TEMPLATE, ...PAY)).toMatchObject({ code: 2, stdout: "" });
    const phrase = "bottom drive obey lake curtain smoke basket hold race lonely fit walk";
    expect(await failureOf("trace", TEMPLATE, ...PAY, "--from", phrase)).not.toContain("bottom");
  });
});

it("says so if a runtime has no Sudo to act as Root with", async () => {
  const words = [wasmOf("stockBefore"), "System.remark", "a", "--root"];
  expect(await failureOf("trace", ...words)).toContain("needs a runtime with the calls of a Sudo");
});

it("prints the fields that change, and the routine only if asked", async () => {
  const words = ["trace", "--wasm", TEMPLATE, "--chain", "local_testnet", ...PAY, "--from", ALICE];
  const text = await outputOf(...words);
  expect(text).toContain(`Balances.Transfer { from: //Alice, to: //Charlie, amount: ${UNIT} }`);
  expect(text).toContain(
    `  System.Account(//Charlie)\n    data.free: ${2n ** 60n} -> ${2n ** 60n + UNIT}\n`,
  );
  expect(text).not.toContain("System.Number: ");
  expect(await outputOf(...words, "--all")).toContain("System.Number: None -> 1\n");
});
