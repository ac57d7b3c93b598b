import { alice, benchmarkChain } from "@subsembly/testing";

const { chain, benchmark } = await benchmarkChain({ pallets: {}, accounts: [alice] });

const WEIGHTS = {
  CheckNonZeroSender: "System._checkNonZeroSender",
  CheckSpecVersion: "System._checkSpecVersion",
  CheckTxVersion: "System._checkTxVersion",
  CheckMortality: "System._checkMortality",
  CheckNonce: "System._checkNonce",
  CheckWeight: "System._checkWeight",
  CheckMetadataHash: "System._checkMetadataHash",
  WeightReclaim: "System._weightReclaim",
} as const;

for (const [extension, weight] of Object.entries(WEIGHTS)) {
  benchmark(weight, {
    extension,
    // The block is not empty, so its counters have to be decoded.
    setup: () => chain.send(alice, "System.remark", ""),
    measure: () => chain.send(alice, "System.remark", ""),
  });
}

benchmark("System._checkMortality", {
  name: "mortal",
  extension: "CheckMortality",
  setup: () => chain.nextBlock().hash,
  measure(_, birthHash) {
    // An era of 64 blocks that starts at block 1.
    const era = { value: { Mortal21: 0 }, implicit: birthHash };
    chain.send({ signer: alice, extensions: { CheckMortality: era } }, "System.remark", "");
  },
});
