import { metadata, unifyMetadata } from "@polkadot-api/substrate-bindings";
import { Keyring } from "@polkadot/keyring";
import { expandMetadata } from "@polkadot/types";
import type { RuntimeVersion } from "@polkadot/types/interfaces";
import { blake2AsU8a, cryptoWaitReady } from "@polkadot/util-crypto";
import { Overlay, State } from "@subsembly/host";
import { describe, expect, test } from "vitest";
import {
  APPLIED,
  TemplateBlock,
  genesis,
  GENESIS_HASH,
} from "@subsembly/test-support/template-block";
import { loadMetadata, renderInterface } from "../src/interface-text.js";
import { decodeExactly, nameOf, PapiDecoder, readMetadata } from "../src/metadata.js";
import { attempt, runtime } from "@subsembly/test-support/runtimes";
import { fromHex, NO_BYTES, prefixed, toHex, u32, vector } from "@subsembly/test-support/scale";
import { bob } from "@subsembly/test-support/signers";
import { keyOf, readAccount } from "@subsembly/test-support/storage";
import { readVector, replay, scenarios } from "../src/vectors.js";

const recorded = readVector("interface.txt").split("\n").filter(Boolean);
const recordedTypes = recorded.filter((line) => line.startsWith("type "));
const recordedItems = recorded.filter((line) => !line.startsWith("type "));
const isApi = (line: string): boolean => line.startsWith("api ");
const ask = (api: string, input = NO_BYTES): Uint8Array =>
  runtime.call(api, input, State.empty).output;

test("versions 14, 15 and 16 are offered, and Metadata_metadata gives 14", () => {
  expect(ask("Metadata_metadata_versions")).toEqual(vector([u32(14), u32(15), u32(16)]));
  expect(toHex(ask("Metadata_metadata"))).toBe(toHex(prefixed(readMetadata(runtime, 14))));
  for (const other of [0, 13, 17, 2 ** 32 - 1]) {
    expect(toHex(ask("Metadata_metadata_at_version", u32(other)))).toBe("00");
  }
});

describe("decoded by polkadot.js", () => {
  test("version 15 has every line of interface.txt, and no other", () => {
    const { items, types } = renderInterface(readMetadata(runtime, 15));
    expect.soft(items.filter((l) => !isApi(l))).toEqual(recordedItems.filter((l) => !isApi(l)));
    // Clients find an API by its name, so the order of these is free.
    expect.soft(items.filter(isApi).sort()).toEqual(recorded.filter(isApi).sort());
    expect.soft(types).toEqual(recordedTypes.toSorted());
  });

  test("version 14 has the same, but for the APIs and their types", () => {
    const { items, types } = renderInterface(readMetadata(runtime, 14));
    expect.soft(items).toEqual(recordedItems.filter((line) => !isApi(line)));
    expect.soft(types.filter((line) => !recordedTypes.includes(line))).toEqual([]);
  });
});

test("version 16 has all that 15 has, and adds what PAPI expects of it", () => {
  const [older, newer] = [15, 16].map((version) => readMetadata(runtime, version));
  const [v15, v16] = [older, newer].map((bytes) => unifyMetadata(decodeExactly(metadata, bytes)));
  const { lookup, pallets, apis, outerEnums, extrinsic } = v15;
  expect(toHex(metadata.enc(metadata.dec(newer)))).toBe(toHex(newer));
  expect(v16).toMatchObject({ version: 16, lookup, pallets, apis, outerEnums });
  expect(v16.extrinsic).toEqual({ ...extrinsic, version: [4, 5], extra: undefined });
  expect(v16.apis.map(({ name, version }) => [toHex(blake2AsU8a(name, 64)), version])).toEqual(
    [...runtime.version.apis].map(([id, version]) => [id.replace("0x", ""), version]),
  );
});

describe.for([14, 15, 16])("with metadata version %i", (version) => {
  const encoded = readMetadata(runtime, version);

  test("the Version constant is what Core_version returns", () => {
    const system = loadMetadata(encoded).asLatest.pallets.find(({ name }) => name.eq("System"));
    const constant = system?.constants.find(({ name }) => name.eq("Version"));
    expect(constant?.value.toHex()).toBe(`0x${toHex(ask("Core_version"))}`);
  });

  test.for(["sr25519", "ed25519", "ecdsa"] as const)(
    "polkadot.js signs a transfer with %s that the runtime applies, and reads its events",
    async (type) => {
      await cryptoWaitReady();
      const metadata = loadMetadata(encoded);
      const { registry } = metadata;
      const { tx, query, consts } = expandMetadata(registry, metadata);
      const [funder, sender] = [
        new Keyring({ type: "sr25519" }).addFromUri("//Alice"),
        new Keyring({ type }).addFromUri("//Sender"),
      ];
      const draft = new TemplateBlock();
      const transfer = (from: typeof sender, to: Uint8Array, value: bigint): string => {
        const call = tx.balances?.transferKeepAlive?.({ Id: to }, value);
        const extrinsic = registry.createType("Extrinsic", call).sign(from, {
          blockHash: GENESIS_HASH,
          genesisHash: GENESIS_HASH,
          era: registry.createType("ExtrinsicEra", { current: 0, period: 64 }),
          nonce: 0,
          tip: 3,
          runtimeVersion: registry.createType<RuntimeVersion>(
            "RuntimeVersion",
            consts.system?.version?.toU8a(),
          ),
        });
        return draft.apply(extrinsic.toU8a());
      };

      expect(transfer(funder, sender.addressRaw, 10n ** 12n)).toBe(APPLIED);
      expect(transfer(sender, bob.id, 77n)).toBe(APPLIED);

      const { state } = draft.finish();
      expect(readAccount(state, bob.id).free).toBe(readAccount(genesis, bob.id).free + 77n);
      const eventsType = registry.createLookupType(query.system!.events!.meta.type.asPlain);
      const events = registry.createType(eventsType, state.get(keyOf("System.Events")));
      expect((events.toHuman() as { event: object }[]).slice(-3, -1)).toMatchObject([
        { event: { section: "balances", method: "Transfer", data: { amount: "77" } } },
        { event: { method: "TransactionFeePaid", data: { who: sender.address, tip: "3" } } },
      ]);
    },
  );

  test("PAPI decodes every storage default and constant, and encodes it back", () => {
    const { builder } = new PapiDecoder(encoded);
    let checked = 0;
    for (const line of recordedItems) {
      const [, pallet = "", kind, name = "", value] =
        /^(\w+) (storage|const) (\w+):.* 0x(\w+)$/.exec(line) ?? [];
      if (value === undefined) continue;
      const codec =
        kind === "const"
          ? builder.buildConstant(pallet, name)
          : builder.buildStorage(pallet, name).value;
      expect(toHex(codec.enc(codec.dec(value))), line).toBe(value);
      checked++;
    }
    expect(checked).toBe(45);
  });

  test("PAPI decodes the extrinsics and events of the scenarios", async () => {
    const decoder = new PapiDecoder(encoded);
    const eventsIn = (storage: State | Overlay): string[] =>
      decoder
        .decodeEvents(storage.get(keyOf("System.Events")) ?? vector([]))
        .map((event) => nameOf(event).replace(/^./, (first) => first.toLowerCase()));
    const seen = new Set<string>();
    for (const scenario of scenarios) {
      await replay(scenario, (step, state, place) => {
        const overlay = new Overlay(state);
        if (step.keep) attempt(runtime, step.api, fromHex(step.input), overlay);
        if (step.api !== "BlockBuilder_apply_extrinsic" || !step.keep) return overlay.toState();
        const call = nameOf(decoder.decodeExtrinsic(fromHex(step.input)));
        const noted = /^\w+\.\w+/.exec(step.note)?.[0];
        if (noted) expect(call, place).toBe(noted);
        // The recording leaves out the events of an inherent.
        if (call !== "Timestamp.set") {
          expect(eventsIn(overlay), place).toEqual([...eventsIn(state), ...(step.events ?? [])]);
        }
        for (const event of step.events ?? []) seen.add(event);
        return overlay.toState();
      });
    }
    expect(seen.size).toBeGreaterThan(20);
  });
});

test("PAPI decodes each recorded output by the API's type in version 15", () => {
  const { builder } = new PapiDecoder(readMetadata(runtime, 15));
  for (const { api, output } of scenarios.flatMap(({ steps }) => steps)) {
    if (output === undefined) continue;
    const [, name = "", method = ""] = /^(\w+?)_(.*)$/.exec(api) ?? [];
    const { value } = builder.buildRuntimeCall(name, method);
    expect(() => decodeExactly(value, fromHex(output)), api).not.toThrow();
  }
});
