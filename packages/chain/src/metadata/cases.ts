// Each enum's variants under the names that people use, such as `Balances.Transfer`.
import type { UnifiedMetadata } from "@polkadot-api/substrate-bindings";
import { camelCase } from "../names.js";
import type { Field, Types } from "./types.js";

/** A variant, or a path through nested enums. */
export interface Case {
  readonly name: string;
  /** The bytes that select it. Of two cases that both match, the earlier counts. */
  readonly tag: readonly number[];
  readonly fields: readonly Field[];
  /** If it is set, zeros fill the encoding up to this length. */
  readonly length?: number;
  readonly docs?: readonly string[];
}

const NESTING =
  /^\w+::(Runtime(Call|Event|Error|HoldReason|FreezeReason|Task)|OriginCaller)$|^sp_runtime::(DispatchError|transaction_validity::TransactionValidityError)$/;

export class Cases {
  private readonly lists = new Map<number, Case[]>();

  constructor(
    private readonly types: Types,
    private readonly pallets: UnifiedMetadata["pallets"],
  ) {}

  of(type: number): readonly Case[] {
    let list = this.lists.get(type);
    if (!list) {
      // An enum that holds itself ends here.
      this.lists.set(type, []);
      this.lists.set(type, (list = this.list(type)));
    }
    return list;
  }

  private list(type: number): Case[] {
    const path = this.types.path(type);
    const isNesting = NESTING.test(path.join("::"));
    const spell = this.pallets.some(({ calls }) => calls?.type === type) ? camelCase : String;
    return this.types.variants(type).flatMap(({ name, index, fields, docs }) => {
      const own = { name: spell(name), tag: [index], fields, docs };
      return isNesting ? this.unnest(own) : [own];
    });
  }

  private unnest(outer: Case): Case[] {
    const [{ type = -1 } = {}, more] = outer.fields;
    if (this.types.shortName(type) === "ModuleError") return this.palletErrors(outer, type);
    if (more || this.types.variants(type).length === 0) return [outer];
    return within(outer.name === "system" ? "" : `${outer.name}.`, outer.tag, this.of(type));
  }

  /** An error that the metadata does not list stays `Module`, with its numbers. */
  private palletErrors(outer: Case, moduleError: number): Case[] {
    const error = this.types.definition(this.types.fields(moduleError)?.[1]?.type ?? -1);
    const length = 2 + (error.tag === "array" ? error.value.len : 1);
    const known = this.pallets.flatMap(({ name, index, errors }) =>
      within(`${name}.`, [...outer.tag, index], this.of(errors?.type ?? -1)),
    );
    return [...known.map((each) => ({ ...each, length })), outer];
  }
}

function within(prefix: string, tag: readonly number[], cases: readonly Case[]): Case[] {
  return cases.map((inner) => ({
    ...inner,
    name: prefix + inner.name,
    tag: [...tag, ...inner.tag],
    ...(inner.length && { length: tag.length + inner.length }),
  }));
}
