// A record of each data form is stored, amended and read back.
import { compact, join, u128, u32, type Bytes } from "@subsembly/test-support/scale";
import { ERRORS } from "./integers.js";
import { failIf, halvesOf, push, type Hazard, type Parcel } from "./statement.js";

const ITEM = "RandomStorageEntries.Parcel()";
const STATES = ["open", "in-transit", "done"];

export function encodeParcel({ id, state, pricing, note, tags }: Parcel): Bytes {
  const variant =
    pricing.kind === "Free"
      ? [0]
      : pricing.kind === "Flat"
        ? [1, u128(pricing.amount)]
        : [2, Number(pricing.ends[0]), u32(pricing.ends[1])];
  const option = note === undefined ? [0] : [1, u32(note)];
  return join(u32(id), state, ...variant, ...option, compact(tags.length), ...tags.map(Number));
}

function pricingOf(n: bigint): Parcel["pricing"] {
  if (n % 3n === 0n) return { kind: "Free" };
  return n % 3n === 1n ? { kind: "Flat", amount: n } : { kind: "Range", ends: [n % 256n, n] };
}

function priceOf(pricing: Parcel["pricing"]): bigint {
  if (pricing.kind === "Free") return 0n;
  return pricing.kind === "Flat" ? pricing.amount : pricing.ends[0] + pricing.ends[1];
}

/** A fourth tag is more than the record may hold. */
export const parcel: Hazard = (random) => {
  const state = random.below(STATES.length);
  const clearsAt = BigInt(random.between(2, 4));
  return {
    text: `{ const old = ${ITEM}.get().valueOr({ tags: [], pricing: { kind: "Flat", amount: x }, state: "open", id: n });
      const { pricing, note = 77, tags } = old;
      pushAmount(out, priceOf(pricing)); ${push("note")} ${push('old.state === "in-transit" ? 1 : 0')} for (const tag of tags) ${push("tag")}
      ${ITEM}.put({ ...old, state: "${STATES[state]}", pricing: n % 4 == 0 ? pricing : pricingOf(n % 3, n), note: n % 2 == 0 ? n : undefined,
        tags: n % ${clearsAt} == 0 ? [] : [...tags, u8(n % 256)] }); }`,
    run({ n, x, out, stored }) {
      const old: Parcel = stored.parcel ?? {
        id: n,
        state: 0,
        pricing: { kind: "Flat", amount: x },
        note: undefined,
        tags: [],
      };
      out.push(
        ...halvesOf(priceOf(old.pricing)),
        old.note ?? 77n,
        BigInt(old.state === 1),
        ...old.tags,
      );
      const tags = n % clearsAt === 0n ? [] : [...old.tags, n % 256n];
      failIf(tags.length > 3, ERRORS.other);
      const pricing = n % 4n === 0n ? old.pricing : pricingOf(n);
      stored.parcel = { id: old.id, state, pricing, note: n % 2n === 0n ? n : undefined, tags };
    },
  };
};
