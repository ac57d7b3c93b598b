import { expect, test } from "vitest";
import { toUtf8 } from "../src/bytes.js";
import { Keystore, SignatureCache, State } from "../src/index.js";
import { AssumedSignatures, holds } from "../src/internal.js";
import { callHost, FALSE, TRUE } from "./kit.js";

test("a signature is assumed and noted, and only its true verdict reaches the real cache", () => {
  const keystore = new Keystore();
  const key = keystore.generate("sr25519", "test", "//Alice");
  const signature = keystore.sign("sr25519", "test", key, toUtf8("signed"));
  const cache = new SignatureCache();
  const assumed = new AssumedSignatures(cache);
  const verify = (scheme, message, signatureCache) =>
    callHost([[`crypto_${scheme}_verify`, signature, message, key]], State.empty, {
      signatureCache,
    });

  expect([verify("sr25519", "signed", assumed), verify("sr25519", "forged", assumed)]).toEqual([
    TRUE,
    TRUE,
  ]);
  expect(verify("ed25519", "signed", assumed)).toBe(FALSE);
  const claims = assumed.takeClaims();
  expect(claims.map(holds)).toEqual([true, false]);
  for (const claim of claims) assumed.settle(claim, holds(claim));

  expect([verify("sr25519", "signed", cache), verify("sr25519", "forged", cache)]).toEqual([
    TRUE,
    FALSE,
  ]);
  expect(assumed.takeClaims()).toEqual([]);
});
