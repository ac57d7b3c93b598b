// A protected method is never a call, and the calls after it keep the indices that they were released with.
import { readFileSync } from "node:fs";
import { compileRuntime } from "@subsembly/runtime-builder";
import { expect, it } from "vitest";
import { Chain } from "./support/chain.js";
import { installed } from "./support/packages.js";
import { withProject } from "./support/project.js";
import { CONFIG, edited, SAMPLE } from "./support/sample.js";

const golden = (file: string) => readFileSync(new URL(`golden/${file}`, import.meta.url), "utf8");

it("leaves a protected method out of the calls, in a local pallet and in a fragment of format 1", async () => {
  const files = {
    [CONFIG]: edited(SAMPLE[CONFIG], {
      'Scores: { from: "./assembly/scores", index: 1 },': `Balances: { from: "@subsembly/pallet-balances" },
    Probe: { from: "./assembly/probe", index: 7 },
    Shipped: { from: "pallet-probe", index: 8 },`,
    }),
    "assembly/probe.ts": golden("inputs/helper-becomes-call.ts"),
    // Format 1 has no flag, so what the package.json says does not make it strict.
    ...installed(
      "pallet-probe",
      {
        "index.ts": golden("format-1-protected/index.ts"),
        "fragment.json": golden("format-1-protected/fragment.json"),
      },
      { subsembly: { strict: true } },
    ),
  };
  const { wasm, warnings } = await withProject(files, ({ directory }) =>
    compileRuntime(directory, { optimize: false }),
  );
  const chain = new Chain(wasm);

  for (const [name, index] of [
    ["Probe", 7],
    ["Shipped", 8],
  ] as const) {
    const { type } = chain.pallet(name).calls.unwrap();
    const { variants } = chain.registry.lookup.getSiType(type).def.asVariant;
    const calls = variants.map((call) => [call.name.toString(), call.index.toNumber()]);
    expect(calls).toEqual([
      ["claim", 0],
      ["pay", 2],
    ]);

    // The dispatcher must agree with the metadata. Each is a bare extrinsic with an amount of zero.
    const validate = (call: number) => () => {
      const extrinsic = [19 << 2, 4, index, call, ...new Uint8Array(16)];
      const input = Uint8Array.of(2, ...extrinsic, ...new Uint8Array(32));
      chain.call("TaggedTransactionQueue_validate_transaction", input);
    };
    expect(validate(2)).not.toThrow();
    expect(validate(1)).toThrow(`unknown call index in ${name}`);
  }
  const own = warnings.filter(({ file }) => file.includes("probe"));
  expect(own.map(({ file, code }) => `${file} ${code}`)).toEqual([
    "assembly/probe.ts call-index-missing",
    "assembly/probe.ts weight-missing",
    "pallet-probe/index.ts call-index-missing",
    "pallet-probe/index.ts ignored",
    "pallet-probe/index.ts ignored",
  ]);
});
