import { Bytes } from "../index";
import { JsonReader } from "../internal";

function readerOf(json: string): JsonReader {
  return new JsonReader(Bytes.fromText(json));
}

/** Reads `{ "amounts": u8[], "open"?: bool }`, and returns the fault. */
function faultOf(json: string): string {
  const reader = readerOf(json);
  reader.beginObject();
  while (true) {
    const field = reader.nextField(["amounts", "open"], ["amounts"]);
    if (field < 0) break;
    if (field == 1) {
      reader.bool();
    } else {
      reader.beginArray();
      while (reader.nextItem()) reader.int<u8>();
    }
  }
  reader.finish();
  return reader.error;
}

describe("JsonReader", () => {
  it("takes fields in any order, and lets an optional one be absent", () => {
    expect(faultOf('{"open": true, "amounts": [1, 2]}')).toBe("");
    expect(faultOf('{"amounts": []}')).toBe("");
  });

  it("names the path, line and column of a number that does not fit", () => {
    expect(faultOf('{\n  "amounts": [1, 256]\n}')).toBe(
      "amounts[1]: expected a whole number from 0 to 255 (line 2, column 18)",
    );
  });

  it("names an unknown field and lists the known ones", () => {
    expect(faultOf('{"amount": []}')).toBe(
      'amount: unknown field; expected one of "amounts", "open" (line 1, column 2)',
    );
  });

  it("names a repeated field", () => {
    expect(faultOf('{"open":true,"open":true}')).toBe(
      "open: the field is given twice (line 1, column 14)",
    );
  });

  it("names a missing field", () => {
    expect(faultOf("{}")).toBe('the field "amounts" is missing (line 1, column 2)');
  });

  it("refuses a trailing comma, and text after the end", () => {
    expect(faultOf('{"amounts": [1,]}')).not.toBe("");
    expect(faultOf('{"amounts": [],}')).not.toBe("");
    expect(faultOf('{"amounts": []} 1')).toBe("expected the end of the JSON (line 1, column 17)");
  });

  it("keeps a balance exact beyond a double", () => {
    expect(readerOf("1152921504606846977").u128().toString()).toBe("1152921504606846977");
    expect(readerOf('"1152921504606846977"').quotedU128().toString()).toBe("1152921504606846977");
  });

  it("reads bytes as hex or as numbers", () => {
    expect(readerOf('"0x01FF"').bytes().toHex()).toBe("0x01ff");
    expect(readerOf("[1, 255]").bytes().toHex()).toBe("0x01ff");
  });

  it("holds a tuple to its length", () => {
    const short = readerOf("[]");
    short.beginArray();
    short.expectItem();
    expect(short.error).toBe("the array has too few items (line 1, column 2)");
    const long = readerOf("[1]");
    long.beginArray();
    long.expectEnd();
    expect(long.error).toBe("[0]: the array has too many items (line 1, column 2)");
  });

  it("picks a name from a list, and refuses any other", () => {
    expect(readerOf('"b"').oneOf(["a", "b"])).toBe(1);
    const reader = readerOf('"c"');
    reader.oneOf(["a", "b"]);
    expect(reader.error).toBe('expected one of "a", "b" (line 1, column 1)');
  });

  it("nests 128 deep and no deeper", () => {
    const reader = readerOf("[".repeat(129));
    for (let depth = 0; depth < 128; depth++) reader.beginArray();
    expect(reader.failed).toBe(false);
    reader.beginArray();
    expect(reader.error.includes("nested more than 128 deep")).toBe(true);
  });
});
