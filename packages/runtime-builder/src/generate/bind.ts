// Binds source to its place in one runtime: storage prefixes, codecs, settings, needs, and the
// bodies of events, errors and the like.
import { isSameParameter } from "../fragment/calls.js";
import type { Declaration, Setting, Sites } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import { counterOf } from "../fragment/sites.js";
import { fieldsOf } from "../model/aggregates.js";
import { excludes, type Instance } from "../model/instances.js";
import { quote, upperFirst } from "../names.js";
import { CORE_SYSTEM } from "../source/packages.js";
import type { Field } from "../types/shape.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import type { Edits } from "./edits.js";
import { providerValue } from "./listeners.js";
import { CALLS_MODULE } from "./readers.js";
import { variablesFor } from "./statements.js";
import { bindWeightParts } from "./weights.js";

export function bindSites(
  context: Context,
  edits: Edits,
  source: SourceRoot,
  sites: Sites,
  instanceName: string,
): void {
  const { types } = context.runtime;
  for (const site of sites.storage) {
    const edited = edits.of(source.moduleOf(site.file));
    const items = site.kind === "countedMap" ? [site.name, counterOf(site.name)] : [site.name];
    const prefixes = items.map((item) =>
      context.prefix(edited.imports, site.pallet ?? instanceName, item),
    );
    const codecs = [...site.keys.map(({ type }) => type), site.value].map((type) =>
      context.codec(edited.imports, types.shapeOf(source.typeOf(site, type))),
    );
    edited.insert(site.end, `.bind(${[...prefixes, ...codecs].join(", ")})`);
  }
  for (const site of sites.codecs) {
    const edited = edits.of(source.moduleOf(site.file));
    edited.replace(
      site.at,
      site.end,
      context.codec(edited.imports, types.shapeOf(source.typeOf(site, site.type))),
    );
  }
  for (const site of sites.instanceNames)
    edits.of(source.moduleOf(site.file)).replace(site.at, site.end, quote(instanceName));
}

export function bindInstance(context: Context, edits: Edits, instance: Instance): void {
  const { declared, fragment, source } = instance;
  bindSites(context, edits, source, declared, instance.name);
  declared.settings.forEach((setting) => bindSetting(context, edits, instance, setting));
  bindWeightParts(context, edits, instance);
  const file = (): CodeFile => context.palletFile(instance.name);

  /** Gives each declaration a body that calls a generated function, if the runtime has a place for it. */
  const bindAll = <T extends Declaration>(
    all: readonly T[],
    kept: readonly T[],
    verb: string,
    body: (declaration: T, index: number) => string,
  ): void => {
    for (const declaration of all) {
      const edited = edits.of(source.moduleOf(declaration.file));
      edited.replace(
        declaration.declareAt,
        declaration.declareAt + "declare".length,
        " ".repeat("declare".length),
      );
      if (!kept.includes(declaration)) {
        const isDropped = verb === "deposit" && excludes(instance, "events");
        const message = quote(`${instance.name}.${declaration.name} is left out of this runtime.`);
        edited.insert(declaration.end, isDropped ? " {}" : ` { throw new Error(${message}); }`);
        continue;
      }
      const home = file();
      const name = home.declare(verb + upperFirst(declaration.name));
      const variables = variablesFor(declaration.params.map((param) => ({ property: param.name })));
      const params = declaration.params.map(
        ({ type }, at) => `${variables[at]}: ${home.type(source.typeOf(declaration, type))}`,
      );
      const returns = home.type(source.typeOf(declaration, declaration.returns));
      home.add(
        `export function ${name}(${params.join(", ")}): ${returns} { ${body(declaration, kept.indexOf(declaration))} }`,
      );
      const call = `${edited.imports.use(home.id, name)}(${declaration.params.map((param) => param.name).join(", ")})`;
      edited.insert(declaration.end, ` { ${returns === "void" ? "" : "return "}${call}; }`);
    }
  };

  /** Statements that write the instance's index, `index`, then the fields from `variables`. */
  const encode = (
    index: number,
    fields: readonly Field[] = [],
    variables: readonly string[] = [],
    writer = `new ${file().support("Writer")}()`,
  ): string =>
    `const writer = ${writer}; writer.int<u8>(${instance.index}); writer.int<u8>(${index});
    ${fields.map(({ shape }, at) => context.writers.write(file(), shape, variables[at] ?? "")).join("\n")}`;
  const written = (type: string): string => `changetype<${file().support(type)}>(writer.finish())`;
  const { types } = context.runtime;

  bindAll(declared.events, fragment.events, "deposit", (event, index) => {
    const all = fieldsOf(types, source, event);
    const variables = variablesFor(all);
    const skip = event.hasTopics ? 1 : 0;
    const deposit = file().internal("depositEvent", CORE_SYSTEM);
    return `${encode(index, all.slice(skip), variables.slice(skip))} ${deposit}(${written("RuntimeEvent")}, ${event.hasTopics ? variables[0] : "null"});`;
  });
  bindAll(
    declared.errors,
    fragment.errors,
    "failWith",
    (_, index) => `return ${file().internal("moduleError")}(${instance.index}, ${index});`,
  );
  bindAll(
    declared.holdReasons,
    fragment.holdReasons,
    "holdFor",
    (_, index) => `${encode(index)} return ${written("RuntimeHoldReason")};`,
  );
  bindAll(
    declared.freezeReasons,
    fragment.freezeReasons,
    "freezeFor",
    (_, index) => `${encode(index)} return ${written("RuntimeFreezeReason")};`,
  );
  bindAll(declared.callBuilders, fragment.callBuilders, "build", (builder) => {
    const call = fragment.calls.find(({ name }) => name === builder.name);
    if (!call) throw new Error(`The call ${builder.name} is gone.`);
    const own = variablesFor(builder.params.map((param) => ({ property: param.name })));
    const variables = call.params.map(
      (param) => own[builder.params.findIndex((other) => isSameParameter(param, other))] ?? "",
    );
    return `${encode(call.index, fieldsOf(types, source, call), variables, `${file().internal("keepingWriter")}()`)}
      return ${file().internal("decodeBuilt")}<${file().support("RuntimeCall")}>(writer.finish(), ${file().use(CALLS_MODULE, "readRuntimeCall")});`;
  });
}

/** Replaces a setting's default with the runtime's own, and a need with its providers. */
function bindSetting(context: Context, edits: Edits, instance: Instance, setting: Setting): void {
  const { project, needs } = context.runtime;
  const override = project.overrides.get(instance)?.get(setting);
  const providers = needs.get(instance)?.get(setting);
  if (!override && !providers) return;
  const edited = edits.of(instance.source.moduleOf(setting.file));
  let call: string;
  if (override) {
    call = `${edited.imports.method(project.source, override.method)}(${setting.params.map(({ name }) => name).join(", ")})`;
    if (override.adapter) call = `${edited.imports.type(override.adapter)}.toPlain(${call})`;
  } else {
    const file = context.palletFile(instance.name);
    const name = file.declare(`provide${upperFirst(setting.name)}`);
    const { source } = instance;
    const need =
      setting.need && source.resolver.concrete(source.typeOf(setting, setting.need.type)).declared;
    const values = (providers ?? []).map((provider) => providerValue(file, provider, need));
    // If the method's own type is another, the compiler then says so at the author's line.
    const given = setting.need && !setting.need.isList ? setting.need.type : setting.returns;
    const type = file.type(source.typeOf(setting, given));
    file.add(
      `export function ${name}(): ${type} { return ${setting.need?.isList ? `[${values.join(", ")}]` : values.join("")}; }`,
    );
    call = `${edited.imports.use(file.id, name)}()`;
  }
  edited.replace(setting.body.start, setting.body.end, `{ return ${call}; }`);
}
