// Each way in which a need can be met.
import { uses, usesAll } from "@subsembly/core-support";
import { Named } from "../named";

export class RollConfig {
  static chosen(): Named {
    return uses<Named>();
  }

  static replaced(): Named {
    return uses<Named>();
  }

  static listed(): Named[] {
    return usesAll<Named>();
  }

  static everyone(): Named[] {
    return usesAll<Named>();
  }
}

/** @runtime_api 1 */
export class RollApi {
  static names(): string[][] {
    const needs: Named[][] = [
      [RollConfig.chosen()],
      [RollConfig.replaced()],
      RollConfig.listed(),
      RollConfig.everyone(),
    ];
    return needs.map<string[]>((all: Named[]): string[] =>
      all.map<string>((one: Named): string => one.name()),
    );
  }
}
