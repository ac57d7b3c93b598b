import { alice, benchmarkChain } from "@subsembly/testing";

const { chain, benchmark, skip } = await benchmarkChain({ preset: "development" });

skip("Guestbook.sign", "Its pallet is not strict, and has the default weight.");

benchmark("Template.doSomething", {
  measure: () => chain.dispatch(alice, "Template.doSomething", 1),
});

benchmark("Template.causeError", {
  setup: () => chain.dispatch(alice, "Template.doSomething", 1),
  measure: () => chain.dispatch(alice, "Template.causeError"),
});

benchmark("Notices.post", {
  ranges: { bytes: { from: 0, to: 280, of: "text.length" } },
  measure: ({ bytes }) => chain.dispatch(alice, "Notices.post", new Uint8Array(bytes), 1),
});

const MEMBERS = Array.from({ length: chain.constant("Multisig.MaxMembers") }, (_, at) =>
  new Uint8Array(32).fill(at + 1),
);

benchmark("Multisig.create", {
  ranges: { members: { from: 1, to: MEMBERS.length, of: "members.length" } },
  measure: ({ members }) => chain.dispatch(alice, "Multisig.create", MEMBERS.slice(0, members), 1),
});

const remark = (bytes: number): object => ({ "System.remark": [new Uint8Array(bytes)] });

// What the inner call uses is taken off.
for (const [name, earlier] of [
  ["the last approval but one", MEMBERS.length - 2],
  ["the last approval", MEMBERS.length - 1],
] as const) {
  benchmark("Multisig.approve", {
    name,
    ranges: { bytes: { from: 0, to: 100_000, of: "call.encoded.length" } },
    setup({ bytes }) {
      chain.dispatch(alice, "Multisig.create", MEMBERS, MEMBERS.length);
      for (const member of MEMBERS.slice(0, earlier))
        chain.dispatch(member, "Multisig.approve", 0, remark(bytes));
    },
    measure: ({ bytes }) => chain.dispatch(MEMBERS[earlier], "Multisig.approve", 0, remark(bytes)),
  });
}

benchmark("Multisig.setThreshold", {
  setup: () => chain.dispatch(alice, "Multisig.create", MEMBERS, 1),
  measure: () =>
    chain.dispatch({ "Multisig.MultisigOrigin": [0, alice] }, "Multisig.setThreshold", 2),
});
