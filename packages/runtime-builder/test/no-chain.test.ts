// What the build asks of the Wasm that it has just compiled, when there is no chain yet.
import { Runtime, State } from "@subsembly/host";
import { failedStorageChecks } from "@subsembly/host/internal";
import { beforeAll, describe, expect, it } from "vitest";
import { Chain } from "./support/chain.js";
import { refusalOf } from "./support/mistakes.js";
import { withProject } from "./support/project.js";
import {
  afterPallet,
  CONFIG,
  edited,
  importing,
  mounting,
  RUNTIME,
  SAMPLE,
} from "./support/sample.js";

const STORED_DEPOSIT = {
  ...SAMPLE,
  ...mounting('Balances: { from: "@subsembly/pallet-balances" }'),
  ...afterPallet(`${importing("StorageValue")}
export function deposit(): StorageValue<u32> { return new StorageValue<u32>("Scores", "Deposit"); }
export class ScoresGenesis {
  deposit: u32 = 0;
  build(): void { deposit().put(this.deposit); }
}`),
  [RUNTIME]: `${importing("u128")}import { deposit } from "./scores";
export class BalancesConfig {
  static existentialDeposit(): u128 { return u128.from(deposit().get().valueOr(0)); }
}
`,
};
const ZERO = "Balances.checkSettings failed: ExistentialDeposit must be above zero.";

describe("an existential deposit that is read from storage passes the build, and", () => {
  let wasm: Uint8Array;
  beforeAll(async () => {
    wasm = await withProject(STORED_DEPOSIT, (project) => project.compile());
  });

  it("is refused at genesis if it is zero there", () => {
    expect(() => new Chain(wasm).buildGenesis("scores", '{"deposit":0}')).toThrow(ZERO);
    expect(() => new Chain(wasm).buildGenesis("scores", '{"deposit":1}')).not.toThrow();
  });

  it("fails the checks of a state in which it is zero, as after an upgrade", () => {
    expect(failedStorageChecks(new Runtime(wasm), State.empty)).toMatchObject([
      { unit: "Balances.checkSettings", message: "ExistentialDeposit must be above zero." },
    ]);
  });
});

it("names the host function for which a constant cannot be hashed", async () => {
  const token = '  },\n  token: { symbol: "UNIT", decimals: 12 },\n});';
  const files = {
    ...STORED_DEPOSIT,
    [CONFIG]: edited(STORED_DEPOSIT[CONFIG], { "  },\n});": token }),
  };
  const error = await withProject(files, (project) => refusalOf(() => project.compile()));
  expect(error.message).toContain("a constant or a storage default calls storage_get.");
});
