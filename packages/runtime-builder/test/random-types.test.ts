import { beforeAll, describe, expect, it } from "vitest";
import { Chain, hex } from "./support/chain.js";
import { withProject } from "./support/project.js";
import { arrayOf, objectOf } from "./support/random-types/model.js";
import { randomRuntime } from "./support/random-types/runtime.js";

const [first, last = first] = (process.env.TYPE_SEEDS ?? "1-2").split("-").map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, n) => first + n);
const TYPES = 40;
const DEPTHS = [0, 1, 2, 3, 4, 5];

describe.each(seeds)("random types from seed %i", (seed) => {
  const { files, echoed, stored } = randomRuntime(seed, TYPES);
  let chain: Chain;

  beforeAll(async () => {
    chain = new Chain(await withProject(files, (project) => project.compile()));
  });

  /** Values of each echoed type, as polkadot.js builds them from the metadata. */
  function samples(depths: number[]) {
    const { methods } = chain.metadata.apis.find(({ name }) => name.eq("Echo"))!;
    expect(methods).toHaveLength(echoed.length);
    return echoed.flatMap(([text, type], n) =>
      depths.map((depth) => ({
        text,
        method: `Echo_echo${n}`,
        output: methods[n].output,
        value: chain.create(methods[n].inputs[0].type, type.value(depth).js),
      })),
    );
  }

  it("come back from the Wasm as polkadot.js sent them", () => {
    for (const { text, method, output, value } of samples(DEPTHS)) {
      const echo = chain.call(method, value.toU8a());
      expect(hex(echo), text).toBe(hex(value.toU8a()));
      expect(chain.create(output, echo).toJSON(), text).toEqual(value.toJSON());
    }
  });

  it("are refused when cut off, or followed by another byte", () => {
    for (const { text, method, value } of samples([3])) {
      const whole = value.toU8a();
      const lengths = new Set([0, whole.length >> 1, whole.length - 1]);
      const cut = whole.length === 0 ? [] : [...lengths].map((length) => whole.subarray(0, length));
      for (const input of [...cut, Uint8Array.of(...whole, 0)])
        expect(() => chain.call(method, input), text).toThrow(`Bad input to ${method}`);
    }
  });

  it("parse from genesis JSON to polkadot.js's bytes, and print back", () => {
    const lists = stored.map((type) => arrayOf(DEPTHS.map((depth) => type.value(depth))));
    const { json } = objectOf(lists.map((list, n) => [`list${n}`, list]));
    chain.buildGenesis("scores", json);

    const { items } = chain.pallet("Scores").storage.unwrap();
    lists.forEach((list, n) => {
      const expected = chain.create(items[n].type.asPlain, list.js).toU8a();
      expect(hex(chain.stored("Scores", `List${n}`)), list.json).toBe(hex(expected));
    });
    expect(parseExactly(chain.preset("stored"))).toEqual({ scores: parseExactly(json) });
  });
});

/** Parses JSON, and keeps every digit of a number. */
function parseExactly(json: string): unknown {
  const quoteNumber = (token: string) => (token.startsWith('"') ? token : `{"digits":"${token}"}`);
  return JSON.parse(json.replace(/"(?:\\.|[^"\\])*"|-?\d+/g, quoteNumber));
}
