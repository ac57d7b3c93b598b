import { Bytes } from "@subsembly/core-support";
import { Ss58 } from "../index";

const ALICE_KEY = "0xd43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d";
const ALICE = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY";
const ALICE_ON_POLKADOT = "15oF4uVJwmo4TdGW7VfQxNLavjCXviqxT9S1MgbjMNHr6Sp5";

describe("Ss58", () => {
  it("writes a key for the network that is asked for", () => {
    expect(Ss58.encode(Bytes.fromHex(ALICE_KEY).value, 42)).toBe(ALICE);
    expect(Ss58.encode(Bytes.fromHex(ALICE_KEY).value, 0)).toBe(ALICE_ON_POLKADOT);
  });

  it("reads the same key from the address of any network", () => {
    expect(Ss58.decode(ALICE).value.toHex()).toBe(ALICE_KEY);
    expect(Ss58.decode(ALICE_ON_POLKADOT).value.toHex()).toBe(ALICE_KEY);
  });

  it("says why a text is no address", () => {
    expect(Ss58.decode(ALICE.replace("Y", "Z")).error).toBe(
      "the SS58 address has a wrong checksum",
    );
    expect(Ss58.decode(ALICE + " ").error).toBe(
      "the SS58 address holds a character that is not base 58",
    );
    expect(Ss58.decode("").error).toBe("the SS58 address does not hold a key of 32 bytes");
    expect(Ss58.decode("5Q").error).toBe("the SS58 address does not start with a network prefix");
    expect(Ss58.decode(ALICE_KEY).error).toBe("the text is too long for an SS58 address");
  });

  throws("on a key of another length", () => {
    Ss58.encode(Bytes.repeat(1, 31), 42);
  });

  throws("on a prefix of more than 14 bits", () => {
    Ss58.encode(Bytes.repeat(1, 32), 16384);
  });

  throws("on a reserved prefix", () => {
    Ss58.encode(Bytes.repeat(1, 32), 46);
  });
});
