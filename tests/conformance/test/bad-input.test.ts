import { clockData, encodeBlock, encodeInherentData } from "@subsembly/chain/internal";
import { Overlay, type State } from "@subsembly/host";
import { describe, expect, test } from "vitest";
import { address, Balances, nested, Sudo, System, Template } from "@subsembly/test-support/calls";
import {
  APPLIED,
  TemplateBlock,
  genesis,
  GENESIS_HASH,
} from "@subsembly/test-support/template-block";
import { bare } from "@subsembly/test-support/extrinsics";
import { buildState } from "@subsembly/test-support/genesis";
import { attempt, runtime } from "@subsembly/test-support/runtimes";
import {
  compact,
  fromHex,
  join,
  NO_BYTES,
  prefixed,
  toHex,
  u32,
  unprefixed,
} from "@subsembly/test-support/scale";
import type { Bytes } from "@subsembly/test-support/scale";
import { alice, bob } from "@subsembly/test-support/signers";
import { readVector, scenarios } from "../src/vectors.js";

const APPLY = "BlockBuilder_apply_extrinsic";
const CALL_INFO = "TransactionPaymentCallApi_query_call_info";
const draft = new TemplateBlock();
const started = draft.overlay.toState();
const transfer = Balances.transfer_keep_alive(address(bob.id), 1n);
const { header } = new TemplateBlock().finish();
/** What a call needs when it has nothing to do, and 1 MiB more. */
const FEW_PAGES = runtime.call("AuraApi_authorities", NO_BYTES, genesis).peakPages + 16;

/** The runtime itself must refuse, naming the cause and place, with no write or large allocation. */
function expectRefusal(api: string, input: Bytes, state: State = started): void {
  const overlay = new Overlay(state);
  const { trap, peakPages } = attempt(runtime, api, input, overlay);
  const place = `${api} with ${toHex(input.subarray(0, 200))}`;
  expect(trap ?? "no trap", place).toMatch(
    /^(Bad input to \w+|An extrinsic does not decode): .+, at byte \d+\./,
  );
  expect(peakPages, place).toBeLessThanOrEqual(FEW_PAGES + Math.ceil(input.length / 32_768));
  expect(overlay.changes(), place).toEqual([]);
}

function expectCallRefusal(call: Bytes): void {
  expectRefusal(APPLY, draft.sign(alice, call));
  expectRefusal("TaggedTransactionQueue_validate_transaction", join(2, bare(call), GENESIS_HASH));
  expectRefusal("Core_execute_block", encodeBlock(header, [bare(call)]), genesis);
}

describe("the input of each recorded API", () => {
  const answered = scenarios.flatMap(({ steps }) => steps).filter(({ traps }) => !traps);
  const inputs = [...new Map(answered.map(({ api, input }) => [api, input]))];

  test.for(inputs)("%s is refused when cut anywhere, or with a byte after it", ([api, hex]) => {
    const input = fromHex(hex);
    for (let length = 0; length < input.length; length++) {
      expectRefusal(api, input.subarray(0, length));
    }
    expectRefusal(api, join(input, 0));
  });
});

describe("an extrinsic is refused", () => {
  const body = unprefixed(draft.sign(alice, transfer));

  test("when its body is cut anywhere, even with a prefix to match", () => {
    for (let length = 0; length < body.length; length++) {
      expectRefusal(APPLY, prefixed(body.subarray(0, length)));
    }
    expect(toHex(runtime.call(APPLY, prefixed(body), started).output)).toBe(APPLIED);
  });

  test("when its prefix is short, long or overlong, or a byte is left inside it", () => {
    expectRefusal(APPLY, join(compact(body.length - 1), body));
    expectRefusal(APPLY, join(compact(body.length + 1), body));
    expectRefusal(APPLY, join(u32((body.length << 2) | 2), body));
    expectRefusal(APPLY, prefixed(join(body, 0)));
  });

  test("with any format but bare 4, bare 5, signed 4 and general 5", () => {
    for (let format = 0; format < 256; format++) {
      if (format !== 0x84) expectRefusal(APPLY, prefixed(body.with(0, format)));
      if (format !== 4 && format !== 5) expectRefusal(APPLY, bare(transfer, format));
    }
  });

  test.for([
    ["address", 1, 5],
    ["signature", 34, 3],
    ["metadata hash mode", 102, 2],
  ] as const)("with an unknown kind of %s", ([, offset, first]) => {
    for (const kind of [first, 255]) expectRefusal(APPLY, prefixed(body.with(offset, kind)));
  });

  test.for([
    ["an amount of two bytes that fits in one", "0500"],
    ["an amount of four bytes that fits in two", "feff0000"],
    ["an amount in the long form that fits in four bytes", "03ffffff3f"],
    ["an amount that ends in a zero byte", "07ffffffff00"],
    ["an amount above u128", `37${"ff".repeat(17)}`],
  ] as const)("with %s", ([, amount]) => {
    expectCallRefusal(join(transfer.subarray(0, -1), fromHex(amount)));
  });

  test("with any pallet or call index that interface.txt does not list", () => {
    const text = readVector("interface.txt");
    const known = new Set<string>();
    for (const [, index, name] of text.matchAll(/^pallet (\d+) (\w+)$/gm)) {
      for (const [, call] of text.matchAll(new RegExp(`^${name} call (\\d+)`, "gm"))) {
        known.add(`${index}.${call}`);
      }
    }
    expect(known.size).toBe(31);
    const indices = [...Array(13).keys(), 127, 128, 255];
    for (const pallet of indices) {
      for (const call of indices.filter((index) => !known.has(`${pallet}.${index}`))) {
        expectRefusal(APPLY, bare(join(pallet, call)));
        expectRefusal(APPLY, bare(Sudo.sudo(join(pallet, call, transfer.subarray(2)))));
      }
    }
  });
});

describe.for([100_000, 30_000_000, 2 ** 30, 2 ** 31, 2 ** 32 - 1, 2 ** 32 + 1])(
  "a length that claims %i with little behind it is refused",
  (claimed) => {
    const lie = join(compact(claimed), new Uint8Array(40));

    test("in every call that takes a list", () => {
      const lists = [
        ...[0, 2, 3, 4, 5, 6, 7, 11].map((index) => join(0, index)),
        join(0, 4, compact(1)),
        join(0, 4, compact(1), prefixed(join(1))),
        join(0, 5, compact(1)),
        join(4, 6),
        join(4, 0, 2),
      ];
      for (const start of lists) expectCallRefusal(join(start, lie));
    });

    test("in blocks, headers, inherent data and the other arguments", () => {
      const roots = header.subarray(0, 97);
      expectRefusal(APPLY, lie);
      expectRefusal("Core_execute_block", join(header, lie), genesis);
      expectRefusal("Core_initialize_block", join(roots, lie), genesis);
      expectRefusal("Core_initialize_block", join(roots, compact(1), 0, lie), genesis);
      expectRefusal("BlockBuilder_inherent_extrinsics", lie);
      expectRefusal(
        "BlockBuilder_inherent_extrinsics",
        join(encodeInherentData(clockData(1, 0)).subarray(0, 9), lie),
      );
      expectRefusal("BlockBuilder_check_inherents", join(encodeBlock(header, []), lie));
      expectRefusal("SessionKeys_decode_session_keys", lie);
      expectRefusal("SessionKeys_generate_session_keys", join(1, lie));
      expectRefusal("GenesisBuilder_build_state", lie);
      expectRefusal("GenesisBuilder_get_preset", join(1, lie));
    });
  },
);

describe("nesting", () => {
  const leaf = Template.do_something(1n);

  test.for([254, 255, 256])(
    "a call inside %i others is applied, and its block imports",
    (depth) => {
      const block = new TemplateBlock();
      expect(block.apply(block.sign(alice, nested(depth, leaf)))).toBe(APPLIED);
      const { block: encoded, state } = block.finish();
      expect(block.import(encoded).state.root()).toEqual(state.root());
    },
  );

  test.for([257, 258, 100_000])("a call inside %i others is refused", (depth) => {
    expectCallRefusal(nested(depth, leaf));
    expectRefusal(CALL_INFO, join(nested(depth, leaf), u32(0)));
  });

  test("a list of items counts as one level, and a list of bytes does not", () => {
    const decodes = (depth: number, call: Bytes): boolean =>
      attempt(runtime, CALL_INFO, join(nested(depth, call), u32(0)), genesis).trap === undefined;
    expect(decodes(256, System.remark(join(1)))).toBe(true);
    expect(decodes(255, System.kill_storage([join(1)]))).toBe(true);
    expect(decodes(256, System.kill_storage([join(1)]))).toBe(false);
  });

  test.for(["[", '{"system":'])("genesis JSON of 100,000 times %s gets an error", (opening) => {
    const { error, trap } = buildState(runtime, `{"system":${opening.repeat(100_000)}`);
    expect(trap).toBeUndefined();
    expect(error).toContain("system");
  });
});
