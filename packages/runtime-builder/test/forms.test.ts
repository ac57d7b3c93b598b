// The data forms against their class twins, and against polkadot.js, which knows only the metadata.
import { readFileSync } from "node:fs";
import { encodeAddress } from "@polkadot/util-crypto";
import { writeFragment } from "@subsembly/runtime-builder";
import { beforeAll, describe, expect, it } from "vitest";
import { Chain, hex } from "./support/chain.js";
import { installed } from "./support/packages.js";
import { withProject } from "./support/project.js";
import { CONFIG, edited, importing, SAMPLE, STRICT } from "./support/sample.js";

const source = (name: string) =>
  readFileSync(new URL(`assembly/forms/${name}.ts`, import.meta.url), "utf8");
const FILES = {
  ...STRICT,
  [CONFIG]: edited(SAMPLE[CONFIG], {
    'Scores: { from: "./assembly/scores", index: 1 },': `Forms: { from: "./assembly/forms", index: 1 },
      Twins: { from: "./assembly/twins", index: 2 },
      Plain: { from: "pallet-plain", index: 3 },`,
  }),
  "assembly/forms/index.ts": source("holder"),
  "assembly/forms/structural.ts": source("structural"),
  "assembly/twins/index.ts": edited(source("holder"), { "./structural": "./classes" }),
  "assembly/twins/classes.ts": source("classes"),
  "assembly/runtime.ts": `${importing("Weight")}
    export class PlainConfig { static limit() { return 9; } }
    export class RuntimeMigrations { static tidy() { return Weight.zero(); } }`,
};

const owner = encodeAddress(new Uint8Array(32).fill(7));
const point = { y: 513, x: 2 ** 40, range: [9, 10] };
const leaf = (value: number) => ({ Leaf: { value } });
const FULL = {
  best: { owner, amount: 2 ** 50, memo: "é" },
  pricings: [
    "Free",
    { Rising: { step: 5 } },
    { Falling: { dropPerBlock: 70_000, status: "Done" } },
  ],
  status: "InProgress",
  state: "Rising",
  count: 4_000_000_000,
  flag: true,
  wide: 1,
  text: "some",
  pair: [1, "one"],
  triple: [true, "Done", point],
  nothing: null,
  tree: { item: -1, children: [{ item: 2, children: [{ item: 3, children: [] }] }] },
  link: { id: 1, next: { id: 2, next: null } },
  sum: { Add: { left: leaf(-128), right: { Add: { left: leaf(0), right: leaf(127) } } } },
  both: { owner, isOpen: true },
  few: ["Done", "Rising", "InProgress"],
  short: "0xfffe",
  note: { bid: { owner, amount: 0, memo: null }, size: 3, isRead: true, title: "t", stake: 8 },
};
const SAMPLES = {
  "every value present": FULL,
  "every value absent": {
    ...FULL,
    ...Object.fromEntries(
      ["best", "status", "state", "count", "flag", "wide", "text", "link"].map((key) => [
        key,
        null,
      ]),
    ),
    note: { ...FULL.note, size: null },
  },
  "values that are present and falsy": { ...FULL, count: 0, flag: false, wide: 0, text: "" },
};

let wasm: Uint8Array;
let client: Chain;

beforeAll(async () => {
  // Plain is an installed package, so all that the build knows of it comes from its fragment.
  const own = { "index.ts": source("plain") };
  const fragment = await withProject({ ...STRICT, ...own }, ({ directory }) =>
    readFileSync(writeFragment(directory), "utf8"),
  );
  const plain = installed(
    "pallet-plain",
    { ...own, "fragment.json": fragment },
    { subsembly: { strict: true } },
  );
  wasm = await withProject({ ...FILES, ...plain }, (project) => project.compile());
  client = new Chain(wasm);
});

const typeOfItem = (pallet: string, name: string) =>
  client
    .pallet(pallet)
    .storage.unwrap()
    .items.find((item) => item.name.eq(name))!.type;
const methodOf = (name: string) =>
  client.metadata.apis.find((api) => api.name.eq("Try"))!.methods.find((it) => it.name.eq(name))!;

/** Encodes the arguments and decodes the answer by the metadata. */
function ask(chain: Chain, name: string, input: Uint8Array) {
  return chain.create(methodOf(name).output, chain.call(`Try_${name}`, input)).toPrimitive();
}

function callOf(pallet: string, name: string, args: object): Uint8Array {
  const { index, calls } = client.pallet(pallet);
  const own = client.create(calls.unwrap().type, { [name]: args }).toU8a();
  return Buffer.concat([index.toU8a(), own]);
}

describe("the metadata of the forms", () => {
  /** Every type that `root` leads to, numbered in the order in which they are met. */
  function typesFrom(root: number) {
    const ids = [root];
    const renumber = (id: number) => (ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1);
    const walk = (value, key = ""): unknown => {
      if (typeof value === "number" && ["type", "tuple"].includes(key)) return renumber(value);
      // A second type of one name is numbered, and a field's type is named as it is written.
      if (key === "path") return value.join("::").replace(/\d+$/, "");
      if (key === "typeName")
        return value
          ?.replace(/(\w+) \| null/, "Option<$1>")
          .replace("Three", "3")
          .replace("Two", "2")
          .replace("SampleBoth", "Struct");
      if (Array.isArray(value)) return value.map((item) => walk(item, key));
      if (typeof value !== "object" || value === null) return value;
      return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, walk(it, name)]));
    };
    const types = [];
    for (const id of ids) types.push(walk(client.registry.lookup.getSiType(id).toJSON()));
    return types;
  }

  it.each(["calls", "events"])("is that of the classes, for %s", (part) => {
    const [forms, twins] = ["Forms", "Twins"].map((name) =>
      typesFrom(client.pallet(name)[part].unwrap().type.toNumber()),
    );
    expect(forms.length).toBeGreaterThan(40);
    expect(forms).toEqual(twins);
  });

  it("has the constant of the classes", () => {
    const [forms, twins] = ["Forms", "Twins"].map((name) => client.pallet(name).constants[0]);
    expect(client.create(forms.type, forms.value.toU8a(true)).toPrimitive()).toEqual({
      y: 2,
      x: 1,
      range: [3, 4],
    });
    expect(forms.value.toHex()).toBe(twins.value.toHex());
  });
});

describe.each(Object.entries(SAMPLES))("a value with %s", (_, sample) => {
  const encoded = () => client.create(typeOfItem("Twins", "Kept").asPlain, sample).toU8a();

  it.each(["Forms", "Twins"])("goes through a call, storage and an event of %s", (pallet) => {
    const chain = new Chain(wasm);
    chain.setStored("System", "Number", Uint8Array.of(1, 0, 0, 0));
    const key = { status: "InProgress", id: 6 };
    const outcome = ask(chain, "run", callOf(pallet, "keep", { sample, key, point }));
    // The weight function and the call each add one to a copy of their own.
    expect(outcome).toEqual({ before: 10, after: 10, failed: false });
    expect(hex(chain.stored(pallet, "Moved"))).toBe("0a00000000000000");
    expect(hex(chain.stored(pallet, "Kept"))).toBe(hex(encoded()));

    const map = typeOfItem("Twins", "Points").asMap;
    const pointBytes = hex(client.create(map.value, point).toU8a());
    expect(hex(chain.stored(pallet, "Points", client.create(map.key, key).toU8a()))).toBe(
      pointBytes,
    );
    expect(hex(chain.stored(pallet, "Encoded")?.subarray(1))).toBe(pointBytes);
    expect(hex(chain.stored("System", "Events"))).toContain(hex(encoded())! + pointBytes);
  });

  it("is read from genesis JSON and written to it, as the classes are", () => {
    for (const pallet of ["Forms", "Twins"]) {
      const chain = new Chain(wasm);
      chain.buildGenesis(pallet.toLowerCase(), JSON.stringify({ samples: [sample] }));
      expect(hex(chain.stored(pallet, "Kept"))).toBe(hex(encoded()));
      expect(JSON.parse(chain.preset("stored"))[pallet.toLowerCase()]).toEqual({
        samples: [sample],
      });
    }
  });
});

describe("the forms refuse what the classes refuse:", () => {
  const refusalOf = (step: () => unknown) => {
    try {
      step();
    } catch (error) {
      return String(error)
        .split("\n")[0]
        .replace(/forms|twins/, "");
    }
    return undefined;
  };

  it.each([
    { few: ["Done", "Done", "Done", "Done"] },
    { short: "0x010203" },
    { status: "in-progress" },
    { pricings: [{ Rising: {} }] },
    { pair: [1] },
    { both: { owner } },
    { tree: { item: 1, children: [], extra: 1 } },
  ])("genesis with %j", (change) => {
    const json = JSON.stringify({ samples: [{ ...FULL, ...change }] });
    const [forms, twins] = ["forms", "twins"].map((key) =>
      refusalOf(() => new Chain(wasm).buildGenesis(key, json)),
    );
    expect(forms).toContain(`samples[0].${Object.keys(change)[0]}`);
    expect(forms).toBe(twins);
  });

  it("a call that is cut off or has a byte changed", () => {
    const call = callOf("Forms", "keep", { sample: FULL, key: { status: "Done", id: 1 }, point });
    const changes = [...call.keys()].slice(2).flatMap((at) => [
      call.subarray(1, at),
      Uint8Array.from(call)
        .with(at, call[at] ^ 0x0c)
        .subarray(1),
    ]);
    const verdicts = (pallet: number) =>
      changes.map(
        (rest) =>
          refusalOf(() => client.call("Try_is_operational", Uint8Array.of(pallet, ...rest))) ===
          undefined,
      );
    const forms = verdicts(1);
    expect(new Set(forms)).toEqual(new Set([true, false]));
    expect(forms).toEqual(verdicts(2));
  });

  it("a sum that is nested too deep", () => {
    const sum = hex(client.create(typeOfItem("Twins", "Kept").asPlain, FULL).sum.toU8a())!;
    const call = hex(
      callOf("Forms", "keep", { sample: FULL, key: { status: "Done", id: 1 }, point }),
    )!;
    const isTaken = (pallet: string, depth: number) => {
      const nested = pallet + call.slice(2).replace(sum, `${"010000".repeat(depth)}0000`);
      return (
        refusalOf(() => client.call("Try_is_operational", Buffer.from(nested, "hex"))) === undefined
      );
    };
    for (const pallet of ["01", "02"])
      expect([255, 256].map((depth) => isTaken(pallet, depth))).toEqual([true, false]);
  });
});

describe("a pallet that writes no return type", () => {
  it("has the types of its constants' values, or of the settings that a runtime replaces", () => {
    const constants = client
      .pallet("Plain")
      .constants.map(({ name, type, value }) => [
        name.toString(),
        client.registry.lookup.getTypeDef(type).type,
        client.create(type, value.toU8a(true)).toPrimitive(),
      ]);
    expect(constants).toEqual([
      ["Deposit", "u128", 5e12],
      ["Limit", "u16", 9],
      ["Share", "Perbill", 20_000_000],
      ["Motto", "Text", "none"],
      ["IsOpen", "bool", true],
    ]);
  });

  it.each([
    ["falls off its end", { path: 0, memo: "0xab" }, 2, false, "0104ab"],
    ["is given no optional argument", { path: 0, memo: null }, 1, false, "00"],
    ["returns nothing", { path: 1, memo: null }, 1, false, undefined],
    ["returns an error", { path: 2, memo: null }, 1, true, undefined],
  ])("runs a call that %s", (_, args, weight, failed, stored) => {
    const chain = new Chain(wasm);
    expect(ask(chain, "run", callOf("Plain", "note", args))).toEqual({
      before: weight,
      after: weight,
      failed,
    });
    expect(hex(chain.stored("Plain", "Memo"))).toBe(stored);
  });

  it("tells a DispatchInfo from a Weight", () => {
    expect(ask(client, "is_operational", callOf("Plain", "fill", { items: [] }))).toBe(true);
    expect(ask(client, "is_operational", callOf("Plain", "note", { path: 0 }))).toBe(false);
  });

  it("fails a call that stores more than a bound that is a number", () => {
    const fill = (items: number[]) =>
      ask(new Chain(wasm), "run", callOf("Plain", "fill", { items }));
    expect([fill([1, 2]), fill([1, 2, 3])]).toMatchObject([{ failed: false }, { failed: true }]);
  });

  it("numbers a union's variants as each place spells them", () => {
    expect(hex(client.call("Try_swap", Uint8Array.of(9, 1, 2, 3)))).toBe("00020309");
    expect(ask(client, "swap", Uint8Array.of(9, 0))).toEqual([{ a: null }, 9]);
  });

  it("heeds an @index above a named member of a union that is written in a signature", () => {
    expect(hex(client.call("Try_renumber", Uint8Array.of(7)))).toBe("09");
  });

  it("has tuples of any length in genesis, and checks it", () => {
    const plain = { one: [1], five: [1, 2, 3, 4, true], mode: "On" };
    expect(JSON.parse(client.preset()).plain).toEqual(plain);
    const build = (mode: string) =>
      new Chain(wasm).buildGenesis("plain", JSON.stringify({ ...plain, mode }));
    expect(() => build("On")).not.toThrow();
    expect(() => build("Off")).toThrow("plain.mode: it is off");
  });
});
