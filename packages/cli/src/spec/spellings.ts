// The other ways to write one value of a genesis config.
import { fromBufferToBase58, getSs58AddressInfo } from "@polkadot-api/substrate-bindings";
import { LosslessNumber } from "lossless-json";

/** A float keeps this many digits. An exponent after more is the mark of a number that was rounded. */
const EXACT_DIGITS = 15;
/** Above 2^256. */
const MAX_DIGITS = 80;

/** The prefix that every runtime takes. */
export const toAddress: (publicKey: Uint8Array) => string = fromBufferToBase58(42);

export function publicKeyOf(address: string): Uint8Array | undefined {
  if (address.length < 46 || address.length > 53) return undefined;
  const info = getSs58AddressInfo(address);
  return info.isValid && [32, 33].includes(info.publicKey.length) ? info.publicKey : undefined;
}

/** The digits of a whole number, whether it is written `1000`, `"1000"`, `1e3` or `"0x3e8"`. */
export function digitsOf(value: unknown): string | undefined {
  const text = value instanceof LosslessNumber ? value.value : value;
  if (typeof text !== "string" || text.length > MAX_DIGITS) return undefined;
  if (/^(-?\d+|0x[\da-f]+)$/i.test(text)) return BigInt(text).toString();
  const [, sign, whole, fraction = "", exponent] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e\+?(\d\d?))?$/i.exec(text) ?? [];
  // In quotes, "1.000" may be one token or a thousand units.
  if (whole === undefined || (typeof value === "string" && exponent === undefined))
    return undefined;
  const significant = `${whole}${fraction}`.replace(/0+$/, "");
  const zeros = Number(exponent ?? 0) + whole.length - significant.length;
  if (zeros < 0 || significant.length > EXACT_DIGITS) return undefined;
  return BigInt(`${sign}0${significant}${"0".repeat(zeros)}`).toString();
}

/** Whether a number looks like one that JavaScript rounded, such as 1.2345678901234568e+21. */
export function looksRounded(value: unknown): boolean {
  const text = value instanceof LosslessNumber ? value.value : value;
  return typeof text === "string" && /^\d\.\d{15,17}e\+?\d+$/i.test(text);
}

/** An address with the common prefix, hex in lower case, and anything else as it is. */
export function tidied(value: unknown): unknown {
  if (typeof value !== "string") return value;
  if (/^0x[\da-f]*$/i.test(value)) return value.toLowerCase();
  const publicKey = publicKeyOf(value);
  return publicKey ? toAddress(publicKey) : value;
}

/** Each gives a value in another spelling, or `undefined` if the value has none of that kind. */
export const SPELLINGS = {
  written: (value: unknown): unknown => value,
  tidy: (value: unknown): unknown => (tidied(value) === value ? undefined : tidied(value)),
  number: (value: unknown): unknown => {
    const digits = digitsOf(value);
    const isSame = value instanceof LosslessNumber && value.value === digits;
    return digits === undefined || isSame ? undefined : new LosslessNumber(digits);
  },
  quoted: (value: unknown): unknown => (digitsOf(value) === value ? undefined : digitsOf(value)),
};

export type Spelling = keyof typeof SPELLINGS;
