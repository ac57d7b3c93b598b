export default {
  version: { specName: "notes", specVersion: 7, transactionVersion: 1 },
  pallets: {
    System: { from: "@subsembly/core-system", index: 0 },
    Notes: { from: "./assembly/notes", index: 255 },
  },
  presets: { small: { notes: { total: 3 } } },
};
