import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadHarness } from "@subsembly/test-support/harness/harness";
import { unsigned } from "@subsembly/test-support/harness/numbers";

const call = await loadHarness(import.meta.dirname, "json");
const FAULT = /^!.* \(line \d+, column \d+\)$/s;
const read = (entry: string, json: string | Uint8Array) =>
  call(entry, Buffer.from(json)).toString();

const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: "binary-ascii" }));
const { document } = fc.letrec((tie) => ({
  document: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie("document"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("a", "b", "c"), tie("document"), { noNullPrototype: true }),
  ),
}));

describe("the JSON reader", () => {
  it("reads what JSON.stringify writes, with any white space", () => {
    fc.assert(
      fc.property(document, fc.constantFrom("", "  ", "\t", "\r"), (value, indent) => {
        expect(JSON.parse(read("copy", JSON.stringify(value, null, indent)))).toEqual(value);
      }),
    );
  });

  it("reads \\u escapes, surrogate pairs included", () => {
    fc.assert(
      fc.property(text, (value) => {
        const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
        expect(JSON.parse(read("copy", `"${value.replace(/./gs, escape)}"`))).toBe(value);
      }),
    );
  });

  it("never traps on damaged JSON, and accepts it only as JSON.parse reads it", () => {
    const splice = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...'{}[]",:\\-+.0e1ua \n'));
    const outcomes = { accepted: 0, refused: 0 };
    const property = fc.property(document, splice, (value, [place, removed, inserted]) => {
      const characters = [...JSON.stringify(value)];
      characters.splice(place % characters.length, removed, inserted);
      const damaged = characters.join("");
      const copy = read("copy", damaged);
      if (copy.startsWith("!")) {
        outcomes.refused++;
        expect(copy).toMatch(FAULT);
      } else {
        outcomes.accepted++;
        // Through text, because the reader has no negative zero.
        expect(JSON.stringify(JSON.parse(copy))).toBe(JSON.stringify(JSON.parse(damaged)));
      }
    });
    fc.assert(property, { numRuns: 10_000 });
    expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(1000);
  });

  it.each([
    '"\\ud800"',
    '"\\udc00"',
    '"\\ud800\\u0041"',
    '"\\ud800x"',
    '"\\u12"',
    '"\\x41"',
    '"\n"',
  ])("refuses the string %j", (json) => expect(read("copy", json)).toMatch(FAULT));

  it("refuses a string that is not UTF-8", () => {
    expect(read("copy", Uint8Array.of(0x22, 0xff, 0x22))).toContain("not valid UTF-8");
  });

  it("refuses endless nesting without running out of stack", () => {
    expect(read("copy", "[".repeat(100_000))).toContain("nested more than 128 deep");
  });

  describe.each(["U8", "U16", "U32", "U64", "U128", "I8", "I16", "I32", "I64"])(
    "as a %s",
    (type) => {
      const bits = Number(type.slice(1));
      const wrap = type.startsWith("I") ? BigInt.asIntN : BigInt.asUintN;

      it("takes exactly the whole numbers that fit", () => {
        const limits = [bits - 1, bits].flatMap((size) =>
          [-1n, 0n, 1n].map((by) => 2n ** BigInt(size) + by),
        );
        const size = fc.oneof(unsigned(bits + 8), fc.constantFrom(...limits));
        fc.assert(
          fc.property(size, fc.constantFrom(1n, -1n), (magnitude, sign) => {
            const value = sign * magnitude;
            const outcome = read(`read${type}`, value.toString());
            if (wrap(bits, value) === value) expect(outcome).toBe(value.toString());
            else expect(outcome).toContain("!expected a whole number from");
          }),
        );
      });

      it("refuses fractions, exponents, leading zeros and stray signs", () => {
        for (const json of ["1.0", "1e2", "1E2", "01", "-01", "+1", "-", "- 1", "--1", '"1"', ""]) {
          expect(read(`read${type}`, json), json).toMatch(FAULT);
        }
      });
    },
  );
});
