// Runs on the host, in the arena. Each entry's input is a row of length-prefixed arguments.
import {
  blake2_128,
  blake2_256,
  Ecdsa,
  Ed25519,
  keccak256,
  sha2_256,
  Sr25519,
  Ss58,
  twox128,
  twox256,
  twox64,
  verifySignature,
} from "@subsembly/core-crypto";
import { AccountId, Bytes, MultiSignature, Option } from "@subsembly/core-support";
import { answer, answerText, argumentsOf } from "@subsembly/test-support/assembly/harness/io";

export { __heap_base };

function answerBool(value: bool): u64 {
  return answerText(value ? "true" : "false");
}

function answerBytes(value: Option<Bytes>): u64 {
  return answer(value.valueOr(Bytes.empty()));
}

function seedOf(given: Bytes[]): Option<Bytes> {
  return given.length > 1 ? Option.some(given[1]) : Option.none<Bytes>();
}

/** Every hash of the argument, in hex. */
export function hashes(input: usize, length: u32): u64 {
  const data = argumentsOf(input, length)[0];
  const digests: Bytes[] = [
    blake2_128(data),
    blake2_256(data),
    twox64(data),
    twox128(data),
    twox256(data),
    keccak256(data),
    sha2_256(data),
  ];
  return answerText(digests.map<string>((digest) => digest.toHex()).join());
}

export function sr25519Verify(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answerBool(Sr25519.verify(given[0], given[1], given[2]));
}

export function sr25519VerifyAccount(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  const signature = new MultiSignature.Sr25519(given[0]);
  return answerBool(verifySignature(signature, given[1], AccountId.from(given[2])));
}

export function sr25519Generate(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answer(Sr25519.generate(given[0], seedOf(given)));
}

export function sr25519Sign(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answerBytes(Sr25519.sign(given[0], given[1], given[2]));
}

export function ed25519Verify(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answerBool(Ed25519.verify(given[0], given[1], given[2]));
}

export function ed25519VerifyAccount(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  const signature = new MultiSignature.Ed25519(given[0]);
  return answerBool(verifySignature(signature, given[1], AccountId.from(given[2])));
}

export function ed25519Generate(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answer(Ed25519.generate(given[0], seedOf(given)));
}

export function ed25519Sign(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answerBytes(Ed25519.sign(given[0], given[1], given[2]));
}

export function ecdsaVerify(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answerBool(Ecdsa.verify(given[0], given[1], given[2]));
}

export function ecdsaVerifyAccount(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  const signature = new MultiSignature.Ecdsa(given[0]);
  return answerBool(verifySignature(signature, given[1], AccountId.from(given[2])));
}

export function ecdsaGenerate(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answer(Ecdsa.generate(given[0], seedOf(given)));
}

export function ecdsaSign(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answerBytes(Ecdsa.sign(given[0], given[1], given[2]));
}

export function ecdsaRecover(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answerBytes(Ecdsa.recover(given[0], given[1]));
}

export function ss58Encode(input: usize, length: u32): u64 {
  const given = argumentsOf(input, length);
  return answerText(Ss58.encode(given[0], load<u16>(given[1].pointer)));
}

/** The key in hex, or the cause of the refusal. */
export function ss58Decode(input: usize, length: u32): u64 {
  const key = Ss58.decode(argumentsOf(input, length)[0].toText().value);
  return answerText(key.failed ? key.error : key.value.toHex());
}

/** Decodes one address as often as a large genesis would, and answers with how often it passed. */
export function ss58DecodeMany(input: usize, length: u32): u64 {
  const address = argumentsOf(input, length)[0].toText().value;
  let passed = 0;
  for (let i = 0; i < 100_000; i++) passed += <i32>!Ss58.decode(address).failed;
  return answerText(passed.toString());
}
