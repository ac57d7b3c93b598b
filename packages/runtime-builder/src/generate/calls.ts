// Generates the dispatcher: a class for each call, and the decoders that choose among them.
import { isSameParameter } from "../fragment/calls.js";
import type { Call, Method } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import type { Instance } from "../model/instances.js";
import { membersIn } from "../model/runtime.js";
import { quote, upperFirst } from "../names.js";
import { CORE_COMPAT } from "../source/packages.js";
import type { Field } from "../types/shape.js";
import { holdArguments, type HeldArgument } from "./arguments.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import { waitingOf } from "./hooks.js";
import { partClass } from "./statements.js";
import { infoOf } from "./weights.js";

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
  const part = partClass(
    file,
    "ReadCall",
    `(reader: ${reader}): ${type} { return ${top}(reader); }`,
  );
  file.add(`/** A call that is the argument of another. */
  export function ${nested}(reader: ${reader}): ${type} {
    return ${file.internal("readLevel")}<${type}, ${part}>(reader);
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
    const held = holdArguments(context, file, fields);
    file.add(callClass(context, file, instance, call, name, held));
    const args = ["reader.since(start)", ...held.map(({ variable }) => variable)].join(", ");
    return `case ${call.index}: { ${held.map(({ read }) => read).join("\n")} return new ${name}(${args}); }`;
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
  context: Context,
  file: CodeFile,
  instance: Instance,
  call: Call,
  name: string,
  held: readonly HeldArgument[],
): string {
  const { source, fragment } = instance;
  /** Calls a method that takes `lead`, then any of the call's arguments by name. */
  const invoke = (home: SourceRoot, method: Method, ...lead: string[]): string => {
    const args = method.params.slice(method === call ? 0 : lead.length).map((param) => {
      const at =
        method === call
          ? call.params.indexOf(param)
          : call.params.findIndex((own) => isSameParameter(own, param));
      return held[at]?.value;
    });
    return `${file.method(home, method)}(${[...lead, ...args].join(", ")})`;
  };

  const [info, result] = [file.support("DispatchInfo"), file.support("DispatchResult")];
  const outcome = (...origin: string[]): string => {
    const value = invoke(source, call, ...origin);
    if (call.returnsNothing) return `${value}; return ${result}.ok();`;
    if (!call.givesResponse) return `return ${value};`;
    return `return ${file.internal("resultOfResponse", CORE_COMPAT)}(${value}, ${instance.index}, ${fragment.errors.length});`;
  };
  const refuseIf = (condition: string): string => `if (${condition}) return ${result}.badOrigin();`;
  const custom =
    call.originKind === "custom" && call.origin
      ? file.type(source.typeOf(call, call.origin.type))
      : "";
  const run = {
    any: () => outcome("origin"),
    signed: () => refuseIf("origin.signer.isNone") + outcome("origin.signer.value"),
    implied: () => refuseIf("origin.signer.isNone") + outcome(),
    custom: () => refuseIf(`!(origin instanceof ${custom})`) + outcome(`origin as ${custom}`),
  } satisfies Record<Call["originKind"], () => string>;

  const waiting = waitingOf(file, instance);
  const unavailable = waiting
    ? `if (${waiting}) return ${result}.fail(new ${file.support("DispatchError")}.Unavailable());`
    : "";

  const members = [
    `constructor(${[`encoded: ${file.support("Bytes")}`, ...held.map(({ variable, type }) => `readonly ${variable}: ${type}`)].join(", ")}) { super(encoded); }`,
    `get palletName(): string { return ${quote(instance.name)}; }`,
    `get callName(): string { return ${quote(call.label)}; }`,
    `info(): ${info} { ${infoOf(context, file, instance, call, invoke)} }`,
    `protected run(origin: ${file.support("Origin")}): ${result} { ${unavailable} ${run[call.originKind]()} }`,
  ];
  // An inherent gets into a block by being judged by nobody.
  if (fragment.judgesUnsigned && (call.unsigned || !call.inherent)) {
    const refusal = (): string =>
      `${file.support("refuse")}<${file.support("ValidTransaction")}>(new ${file.support("InvalidTransaction")}.Call())`;
    const own = call.unsigned ? invoke(source, call.unsigned, "source") : refusal();
    const judgement = waiting && call.unsigned ? `${waiting} ? ${refusal()} : ${own}` : own;
    members.push(
      `validateUnsigned(source: ${file.support("TransactionSource")}): ${file.support("TransactionValidity")} | null { return ${judgement}; }`,
    );
  }
  if (call.inherent) {
    members.push(
      "isInherent(): bool { return true; }",
      `checkInherent(data: ${file.support("InherentData")}): ${file.support("InherentError")} | null { return ${invoke(source, call.inherent, "data")}; }`,
    );
  }
  return `class ${name} extends ${file.support("RuntimeCall")} { ${members.join("\n\n")} }`;
}
