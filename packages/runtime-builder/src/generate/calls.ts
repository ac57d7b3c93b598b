// Generates the dispatcher: a class for each call, and the decoders that choose among them.
import { isSameParameter } from "../fragment/calls.js";
import type { Call, Method } from "../fragment/format.js";
import type { Instance } from "../model/instances.js";
import { membersIn } from "../model/runtime.js";
import { upperFirst } from "../names.js";
import type { Field } from "../types/shape.js";
import { quote, type CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import { variablesFor } from "./statements.js";

/** For a pallet that states no weights: a millisecond, and the proof of a few storage items. */
const DEFAULT_WEIGHT = "1_000_000_000, 10_000";

export function generateDispatcher(context: Context): void {
  const file = context.output.file("calls", "Decodes a call of any pallet, by the pallet's index.");
  const [top, nested] = ["readRuntimeCall", "readNestedCall"].map((name) => file.declare(name));
  const [type, reader] = [file.support("RuntimeCall"), file.support("Reader")];
  const none = `${file.internal("placeholder")}<${type}>()`;
  const cases = [...membersIn(context.runtime, "call")].map(([instance, { variants }]) => {
    const home = context.palletFile(instance.name);
    const name = generateCalls(
      context,
      home,
      instance,
      variants.map(({ fields }) => fields),
    );
    return `case ${instance.index}: return ${file.use(home.id, name)}(reader, start);`;
  });
  file.add(`export function ${top}(reader: ${reader}): ${type} {
    const start = reader.offset;
    switch (reader.int<u8>()) { ${cases.join("\n")} }
    reader.fail("unknown pallet index");
    return ${none};
  }`);
  file.add(`/** A call that is the argument of another. */
  export function ${nested}(reader: ${reader}): ${type} {
    if (!reader.descend()) return ${none};
    const value = ${top}(reader);
    reader.ascend();
    return value;
  }`);
}

/** Returns the name of the instance's decoder. */
function generateCalls(
  context: Context,
  file: CodeFile,
  instance: Instance,
  fieldsOfCalls: readonly (readonly Field[])[],
): string {
  const type = file.support("RuntimeCall");
  const cases = instance.fragment.calls.map((call, at) => {
    const fields = fieldsOfCalls[at] ?? [];
    const name = file.declare(`${upperFirst(call.name)}Call`);
    file.add(callClass(file, instance, call, name, fields));
    const args = ["reader.since(start)", ...variablesFor(fields)].join(", ");
    return `case ${call.index}: { ${context.readers.fields(file, fields)} return new ${name}(${args}); }`;
  });
  const name = file.declare(`read${instance.name}Call`);
  file.add(`export function ${name}(reader: ${file.support("Reader")}, start: u32): ${type} {
    switch (reader.int<u8>()) { ${cases.join("\n")} }
    reader.fail(${quote(`unknown call index in ${instance.name}`)});
    return ${file.internal("placeholder")}<${type}>();
  }`);
  return name;
}

function callClass(
  file: CodeFile,
  instance: Instance,
  call: Call,
  name: string,
  fields: readonly Field[],
): string {
  const { source, fragment } = instance;
  const variables = variablesFor(fields);
  /** Calls a method that takes `lead`, then any of the call's arguments by name. */
  const invoke = (method: Method, ...lead: string[]): string => {
    const args = method.params.slice(method === call ? 0 : lead.length).map((param) => {
      const at =
        method === call
          ? call.params.indexOf(param)
          : call.params.findIndex((own) => isSameParameter(own, param));
      return `this.${variables[at]}`;
    });
    return `${file.method(source, method)}(${[...lead, ...args].join(", ")})`;
  };

  const [info, result] = [file.support("DispatchInfo"), file.support("DispatchResult")];
  const weight = call.weight
    ? invoke(call.weight)
    : `new ${file.support("Weight")}(${DEFAULT_WEIGHT})`;
  const originType = (): string => file.type(source.typeOf(call, call.origin.type));
  const run = {
    any: (): string => `return ${invoke(call, "origin")};`,
    signed: (): string =>
      `if (origin.signer.isNone) return ${result}.badOrigin(); return ${invoke(call, "origin.signer.value")};`,
    custom: (): string =>
      `if (!(origin instanceof ${originType()})) return ${result}.badOrigin(); return ${invoke(call, `origin as ${originType()}`)};`,
  }[call.originKind]();

  const members = [
    `constructor(${[`encoded: ${file.support("Bytes")}`, ...fields.map(({ shape }, at) => `readonly ${variables[at]}: ${file.type(shape.ref)}`)].join(", ")}) { super(encoded); }`,
    `get palletName(): string { return ${quote(instance.name)}; }`,
    `get callName(): string { return ${quote(call.label)}; }`,
    `info(): ${info} { return ${call.weight?.givesInfo ? weight : `new ${info}(${weight})`}; }`,
    `protected run(origin: ${file.support("Origin")}): ${result} { ${run} }`,
  ];
  if (fragment.judgesUnsigned) {
    const judgement = call.unsigned
      ? invoke(call.unsigned, "source")
      : `${file.support("refuse")}<${file.support("ValidTransaction")}>(new ${file.support("InvalidTransaction")}.Call())`;
    members.push(
      `validateUnsigned(source: ${file.support("TransactionSource")}): ${file.support("TransactionValidity")} | null { return ${judgement}; }`,
    );
  }
  if (call.inherent) {
    members.push(
      "isInherent(): bool { return true; }",
      `checkInherent(data: ${file.support("InherentData")}): ${file.support("InherentError")} | null { return ${invoke(call.inherent, "data")}; }`,
    );
  }
  return `class ${name} extends ${file.support("RuntimeCall")} { ${members.join("\n\n")} }`;
}
