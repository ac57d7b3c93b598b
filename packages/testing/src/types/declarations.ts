// The text of the declaration file for one runtime. `RuntimeTypes` says what its parts are.
import { methodOf } from "@subsembly/chain/internal";
import type { Callable, Metadata, StorageItem } from "@subsembly/chain/internal";
import { ERROR_TYPES } from "../assertions.js";
import { eventTypeOf } from "../events.js";
import { DISPATCH } from "../importer.js";
import type { RuntimeTypes } from "./runtimes.js";
import { objectOf, quoted, tupleOf, unionOf, type Member } from "./syntax.js";
import { ValueTypes } from "./values.js";

const HEAD = "// @subsembly/testing writes this file whenever a test starts this runtime.";

/**
 * @param id Tells this runtime from the project's others.
 * @param options The type of the options that it is for.
 */
export function declarationsOf(metadata: Metadata, id: string, options: string): string {
  const values = new ValueTypes(metadata);
  const parts = { options, ...tablesOf(metadata, values), ...singlesOf(metadata, values) };
  const blocks = [
    `${HEAD}\nexport {};`,
    `declare global {\n  interface SubsemblyTestRuntimes {\n    ${quoted(id)}: Runtime;\n  }\n}`,
    `interface Runtime ${recordOf(parts satisfies Record<keyof RuntimeTypes, string>)}`,
    ...values.declarations(),
  ];
  return `${blocks.join("\n\n")}\n`;
}

type Table = "calls" | "storage" | "maps" | "events" | "constants" | "views" | "apis";

function tablesOf(metadata: Metadata, values: ValueTypes): Record<Table, string> {
  const { cases, types } = metadata;
  const callable = ({ inputs, output }: Callable): string =>
    recordOf({ args: values.parameters(inputs), result: values.got(output) });
  const items = metadata.storage.map((item) => ({ name: item.label, docs: item.docs, item }));
  const constants = metadata.content.pallets.flatMap((pallet) =>
    pallet.constants.map((each) => ({ ...each, name: `${pallet.name}.${each.name}` })),
  );
  return {
    calls: tableOf(cases.of(metadata.callType), ({ fields }) => values.parameters(fields)),
    storage: tableOf(items, ({ item }) => storageOf(item, values)),
    maps: tableOf(
      items.filter(({ item }) => item.keys.length > 0),
      ({ item }) => mapOf(item, values),
    ),
    events: tableOf(cases.of(eventTypeOf(metadata)), ({ fields }) =>
      recordOf({
        fields: fields.every(({ type }) => types.isEmpty(type))
          ? "null"
          : values.fields("got", fields),
        given: values.fields("given", fields),
      }),
    ),
    constants: tableOf(constants, ({ type }) => values.got(type)),
    views: tableOf(metadata.views, callable),
    apis: tableOf(
      metadata.methods.filter(({ name }) => !name.startsWith("TestKitApi.")),
      callable,
    ),
  };
}

function singlesOf(
  metadata: Metadata,
  values: ValueTypes,
): Record<Exclude<keyof RuntimeTypes, Table>, string> {
  const { cases, types } = metadata;
  const errors = ERROR_TYPES.map((path) => types.find(path) ?? -1);
  const resultOf = (method: string): number => methodOf(metadata, method).output;
  const [valid] = types.variants(resultOf("TaggedTransactionQueue.validateTransaction"));
  const weight = types.fields(resultOf(DISPATCH))?.[1];
  return {
    call: values.got(metadata.callType),
    event: values.got(eventTypeOf(metadata)),
    dispatchError: values.got(errors[0] ?? -1),
    validityError: values.got(errors[1] ?? -1),
    errorName: unionOf(errors.flatMap((type) => cases.of(type)).map(({ name }) => quoted(name))),
    origin: `${values.given(methodOf(metadata, DISPATCH).inputs[0]?.type ?? -1)} | Uint8Array`,
    header: values.got(resultOf("BlockBuilder.finalizeBlock")),
    validity: values.fields("got", valid?.fields ?? []),
    actualWeight: values.got(weight?.type ?? -1),
  };
}

function storageOf(item: StorageItem, values: ValueTypes): string {
  const keys = keysOf(item, values);
  const value = { name: "value", type: `${values.given(item.value)} | undefined` };
  return recordOf({
    keys: tupleOf(keys),
    value: `${values.got(item.value)}${item.fallback === undefined ? " | null" : ""}`,
    change: tupleOf([...keys, value]),
  });
}

function mapOf(item: StorageItem, values: ValueTypes): string {
  const keys = keysOf(item, values);
  // A key that its hasher does not keep is listed as its hash.
  const listed = item.keys.map(({ hasher, type }, at) => ({
    name: keys[at]?.name ?? "",
    type: /Concat$|^Identity$/.test(hasher) ? values.got(type) : "string",
  }));
  return recordOf({
    firstKeys: tupleOf(keys.slice(0, -1).map((key) => ({ ...key, isOptional: true }))),
    entry: tupleOf([...listed, { name: "value", type: values.got(item.value) }]),
  });
}

function keysOf({ keys }: StorageItem, values: ValueTypes): Member[] {
  return keys.map(({ type }, at) => ({
    name: keys.length === 1 ? "key" : `key${at + 1}`,
    type: values.given(type),
  }));
}

function tableOf<T extends Omit<Member, "type">>(
  rows: readonly T[],
  typeOf: (row: T) => string,
): string {
  return objectOf(rows.map((row) => ({ name: row.name, docs: row.docs, type: typeOf(row) })));
}

function recordOf(parts: Record<string, string>): string {
  return objectOf(Object.entries(parts).map(([name, type]) => ({ name, type })));
}
