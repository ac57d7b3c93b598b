// What `subsembly spec` would say of a spec. This node has no peers and no voters, so it can start all the same.
import { CODE, isRuntimeFault, unfundedSudoKeys, type Executor } from "@subsembly/chain/internal";
import { ChainSpecError, type ChainSpec, type State } from "@subsembly/host";
import { fieldFaults, genesisFaults } from "@subsembly/host/internal";

export function specWarnings(executor: Executor, spec: ChainSpec, genesis: State): string[] {
  const asked = (ask: () => string[]): string[] => {
    try {
      return executor.limited(ask);
    } catch (error) {
      if (error instanceof ChainSpecError || isRuntimeFault(error)) return [error.message];
      throw error;
    }
  };
  return [
    ...asked(() => fieldFaults(spec)),
    ...asked(() => genesisFaults(spec, executor.load(genesis.get(CODE) ?? spec.code), genesis)),
    ...unfundedSudoKeys(executor, genesis),
  ];
}
