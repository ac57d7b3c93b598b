import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { Keyring } from "@polkadot/api";
import { u8aToHex } from "@polkadot/util";
import { describe, expect, it } from "vitest";
import { withChain } from "./support/chain.js";
import { failureOf, outputOf, scratch, subsembly } from "./support/cli.js";
import { ALICE, BOB, RUNTIMES, TEMPLATE } from "./support/fixtures.js";

const file = scratch();
const spec = (...args: string[]) => outputOf("spec", "--wasm", TEMPLATE, ...args);
const patch = (value: unknown) => ["--patch", file("patch.json", JSON.stringify(value))];
const PEER = "/ip4/192.0.2.1/tcp/30333/p2p/12D3KooWEyoppNCUx8Yx66oV9fJnriXwCcXwDDUA2kj6vnc6iDEp";

const keysOf = (uri: string) =>
  (["sr25519", "ed25519"] as const).map((type) => new Keyring({ type }).addFromUri(uri));

describe.each(RUNTIMES)("a spec of %s", (_, wasm) => {
  it("is the same raw, whether made at once or from the plain one, with its keys sorted", async () => {
    const plain = file(
      "plain.json",
      await outputOf("spec", "--wasm", wasm, "--preset", "local_testnet"),
    );
    const raw = await outputOf("spec", "--chain", plain, "--raw");
    expect(raw).toBe(await outputOf("spec", "--wasm", wasm, "--preset", "local_testnet", "--raw"));
    expect(await outputOf("spec", "--chain", file("raw.json", raw))).toBe(raw);
    const { top } = JSON.parse(raw).genesis.raw;
    expect(Object.keys(top)).toEqual(Object.keys(top).sort());
    expect(top["0x3a636f6465"]).toBe(u8aToHex(readFileSync(wasm)));
  });
});

describe("the fields", () => {
  it("are set by flags, and a client sees them", async () => {
    const name = 'Dave\'s "chain" \\ 链';
    const text = await spec(
      ...["--name", name, "--id", "dave", "--chain-type", "local", "--boot-node", PEER],
      ...["--token-symbol", "DAVE", "--token-decimals", "0", "--raw"],
    );
    expect(JSON.parse(text)).toMatchObject({
      name,
      id: "dave",
      chainType: "Local",
      bootNodes: [PEER],
    });
    await withChain({ chain: file("dave.json", text) }, async ({ registry, runtimeChain }) => {
      expect(runtimeChain.toString()).toBe(name);
      expect([registry.chainTokens, registry.chainDecimals, registry.chainSS58]).toEqual([
        ["DAVE"],
        [0],
        42,
      ]);
    });
  });

  it("survive a conversion, and an unknown one is named", async () => {
    const fields = {
      bootNodes: [PEER],
      protocolId: "x",
      para_id: 2000,
      bootnodes: [],
      chainType: { Custom: "c" },
    };
    const plain = JSON.stringify({
      ...JSON.parse(await spec()),
      ...fields,
      properties: { big: "BIG" },
    });
    const path = file("fields.json", plain.replace('"BIG"', "123456789012345678901234567890"));
    const { stdout, stderr } = await subsembly("spec", "--chain", path, "--raw");
    expect(JSON.parse(stdout)).toMatchObject(fields);
    expect(stdout).toContain('"big": 123456789012345678901234567890');
    expect(stderr).toBe(`Warning: ${path}: bootnodes: unknown field, kept as it is.\n`);
  });

  it.each([
    ["--chain-type", "Main"],
    ["--boot-node", "/ip4/192.0.2.1/tcp/30333"],
    ["--token-decimals", "1.5"],
    ["--token-decimals", "256"],
    ["--id", "../up"],
    ["--name", ""],
  ])("refuse %s %j as a misuse", async (flag, value) => {
    const { code, stdout, stderr } = await subsembly("spec", "--wasm", TEMPLATE, flag, value);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(flag);
  });
});

describe("the start", () => {
  it("is a preset that the runtime has", async () => {
    expect(await failureOf("spec", "--wasm", TEMPLATE, "--preset", "main")).toContain(
      'no preset "main". It has "development", "local_testnet".',
    );
  });

  it("may be a plain spec to patch, but not a raw one", async () => {
    const args = patch({ sudo: { key: BOB } });
    expect(await outputOf("spec", "--chain", file("plain.json", await spec()), ...args)).toBe(
      await spec(...args),
    );
    expect(
      await failureOf("spec", "--chain", file("raw.json", await spec("--raw")), ...args),
    ).toContain("is raw");
  });

  it("is named by the flag that fits it", async () => {
    const plain = file("plain.json", await spec());
    expect(await failureOf("spec", plain)).toContain("Give a spec with --chain");
    expect(await failureOf("spec", "--chain", TEMPLATE)).toContain("Give it with --wasm");
    expect(await failureOf("spec", "--wasm", TEMPLATE, "--patch", plain)).toContain("a whole spec");
    expect((await subsembly("spec", "--chain", plain, "--preset", "development")).code).toBe(2);
    expect((await subsembly("spec", "project", "--wasm", TEMPLATE)).code).toBe(2);
  });
});

describe("authorities", () => {
  it("are needed, in a plain spec and in a raw one", async () => {
    expect(await failureOf("spec", "--wasm", TEMPLATE, "--no-preset")).toContain(
      "no Aura authority",
    );
    const raw = (await spec("--raw")).replace(
      /("0x57f8dc2f5ab09467896f47300f0424385e0621c4869aa60c02be9adcc98a0d1d": )"\w+"/,
      '$1"0x00"',
    );
    expect(await failureOf("spec", "--chain", file("raw.json", raw))).toContain(
      "no Aura authority",
    );
  });

  it("are the validators' keys, as addresses, as hex or from author_rotateKeys", async () => {
    const pairs = ["//Ann", "//Ben", "//Cat"].map(keysOf);
    const [ann, ben, cat] = pairs;
    const { code, stdout, stderr } = await subsembly(
      ...["spec", "--wasm", TEMPLATE, "--no-preset"],
      ...["--validator", ann.map(({ address }) => address).join()],
      ...["--validator", ben.map(({ publicKey }) => u8aToHex(publicKey)).join()],
      ...["--validator", u8aToHex(Buffer.concat(cat.map(({ publicKey }) => publicKey)))],
    );
    expect([code, stderr]).toEqual([0, ""]);
    const { chainType, genesis } = JSON.parse(stdout);
    expect(chainType).toBe("Live");
    expect(genesis.runtimeGenesis.patch).toEqual({
      aura: { authorities: pairs.map(([aura]) => aura.address) },
      grandpa: { authorities: pairs.map(([, grandpa]) => [grandpa.address, 1]) },
    });
  });

  const seed = "0xe5be9a5092b81bca64be81d212e7f2f9eba183bb7a90954f7b76361f6edb5c0a";
  const [aura, grandpa] = keysOf("//Ann").map(({ address }) => address);
  it.each([
    ["a phrase", ["wool dune cart lamp", "wool dune cart lamp"], "neither an SS58 address"],
    ["a secret URI", ["//Hidden"], "expected two public keys"],
    ["a seed", [seed, seed], "not an sr25519 public key"],
    ["swapped keys", [grandpa, aura], "swapped"],
  ])("are not %s, which is not printed", async (_, keys, cause) => {
    const message = await failureOf("spec", "--wasm", TEMPLATE, "--validator", keys.join());
    expect(message).toContain(cause);
    for (const key of keys) expect(message).not.toContain(key);
  });

  it.each([
    [
      "a phrase",
      "caution juice atom organ advance problem want pledge someone senior holiday very",
    ],
    ["a seed", seed],
    ["a secret URI", "//Hidden"],
  ])("are not %s in a patch either, which is not printed", async (_, secret) => {
    const genesis = patch({ aura: { authorities: [secret] } });
    const message = await failureOf("spec", "--wasm", TEMPLATE, ...genesis);
    expect(message).toContain("aura.authorities[0]: not an SS58 address");
    expect(message).not.toContain(secret.slice(0, 8));
  });

  it("are each given once", async () => {
    const twice = ["--validator", `${aura},${grandpa}`, "--validator", `${aura},${grandpa}`];
    expect(await failureOf("spec", "--wasm", TEMPLATE, ...twice)).toContain(
      "number 2 repeats a key",
    );
  });
});

describe("a well-known key", () => {
  const warningsOf = async (...args: string[]) =>
    (await subsembly("spec", ...args)).stderr.match(/\w+\.\w+ holds.*/g);

  it("is warned of in a live chain, plain or raw, wherever it is", async () => {
    const validator = keysOf("//Ann")
      .map(({ address }) => address)
      .join();
    const ecdsa = new Keyring({ type: "ecdsa" }).addFromUri("//Eve").address;
    const genesis = patch({ sudo: { key: ALICE }, balances: { balances: [[ecdsa, 1e12]] } });
    const args = ["--wasm", TEMPLATE, "--chain-type", "Live", "--validator", validator, ...genesis];
    const expected = [
      expect.stringMatching(/^Sudo.Key .*: \/\/Alice\.$/),
      expect.stringMatching(/^System.Account .*: \/\/Eve\.$/),
    ];
    expect(await warningsOf(...args)).toEqual(expected);
    expect(
      await warningsOf("--chain", file("raw.json", await outputOf("spec", ...args, "--raw"))),
    ).toEqual(expected);
  });

  it("is warned of as a live chain's validator", async () => {
    const validator = keysOf("//Bob").map(({ address }) => address);
    expect(
      await warningsOf("--wasm", TEMPLATE, "--no-preset", "--validator", validator.join()),
    ).toEqual([
      expect.stringMatching(/^Aura.Authorities .*: \/\/Bob\.$/),
      expect.stringMatching(/^Grandpa.Authorities .*: \/\/Bob\.$/),
    ]);
  });

  it("is expected in any other", async () => {
    expect(await warningsOf("--wasm", TEMPLATE, "--preset", "local_testnet")).toBeNull();
  });
});

describe("--out", () => {
  it("writes what would be printed, in a new folder or through a link", async () => {
    const out = file("new folder/my spec.json");
    expect(await spec("--name", "First", "--out", out)).toBe("");
    symlinkSync(out, file("link.json"));
    await spec("--out", file("link.json"));
    expect(readFileSync(out, "utf8")).toBe(await spec());
    expect(lstatSync(file("link.json")).isSymbolicLink()).toBe(true);
    expect(readdirSync(file("new folder"))).toEqual(["my spec.json"]);
  });

  it("leaves the file as it was when the spec is refused", async () => {
    const out = file("kept.json", "precious");
    await failureOf("spec", "--wasm", TEMPLATE, "--no-preset", "--out", out);
    expect(readFileSync(out, "utf8")).toBe("precious");
  });

  it("names a path that cannot be written", async () => {
    expect(await failureOf("spec", "--wasm", TEMPLATE, "--out", file("."))).toContain(
      "it is a folder",
    );
    const out = `${file("kept.json", "precious")}/spec.json`;
    expect(await failureOf("spec", "--wasm", TEMPLATE, "--out", out)).toContain(
      `Cannot write ${out}`,
    );
  });
});
