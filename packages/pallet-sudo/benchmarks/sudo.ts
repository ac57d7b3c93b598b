// The key holder costs more than Root, whose calls read no key.
import { alice, benchmarkChain, bob } from "@subsembly/testing";

const { chain, benchmark, skip } = await benchmarkChain({
  pallets: { Sudo: "." },
  genesis: { sudo: { key: alice } },
});

/** What the inner call uses is taken off. An error of a pallet makes the longest event. */
const INNER = {
  "a call that succeeds": { "System.remark": [""] },
  "a call that fails": { "System.applyAuthorizedUpgrade": [""] },
};

for (const [name, call] of Object.entries(INNER)) {
  benchmark("Sudo.sudo", { name, measure: () => chain.dispatch(alice, "Sudo.sudo", call) });
  benchmark("Sudo.sudoAs", {
    name,
    measure: () => chain.dispatch(alice, "Sudo.sudoAs", bob, call),
  });
}

skip("Sudo.sudoUncheckedWeight", "Its sender states its weight.");

benchmark("Sudo.setKey", { measure: () => chain.dispatch(alice, "Sudo.setKey", bob) });

benchmark("Sudo.removeKey", { measure: () => chain.dispatch(alice, "Sudo.removeKey") });
