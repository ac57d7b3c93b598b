// Writes into each part the return type that its author left out, so that the compiler holds the part
// to what the builder takes it for, and reports any difference at the author's line.
import { BARE_STEPS, type Fragment, type Method, type Named } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import { classOf } from "../model/aggregates.js";
import type { Project } from "../model/project.js";
import type { Module } from "../source/module.js";
import { isTrusted } from "../source/packages.js";
import { declarationsIn, topLevel } from "../source/scope.js";
import { isClass, isOmitted, methodsOf, returnsIn, valueOf, type as } from "../source/syntax.js";
import type { TypeRef } from "../types/reference.js";
import type { Edits } from "./edits.js";

export function completeReturns(edits: Edits, source: SourceRoot, fragment: Fragment): void {
  if (isTrusted(source.root)) return;
  const { calls, genesis } = fragment;
  const methods = [
    calls.flatMap((call) => [call, call.weight, call.frameWeight, call.unsigned, call.inherent]),
    [fragment.createInherent, fragment.checks.settings, fragment.checks.storage],
    fragment.callBuilders,
    fragment.events,
    fragment.errors,
    fragment.holdReasons,
    fragment.freezeReasons,
    fragment.settings,
    fragment.hooks,
    fragment.views,
    fragment.apis.flatMap((api) => api.methods),
  ].flat();
  for (const method of methods) if (method) annotate(edits, source, method);
  for (const { own, frame } of fragment.frameParts) {
    annotate(edits, source, own);
    annotate(edits, source, frame, () => source.typeOf(own, own.returns));
  }
  for (const method of fragment.migrations)
    annotate(edits, source, method, () => source.typeOf(method, method.cursor ?? method.returns));
  for (const method of fragment.presets)
    if (genesis) annotate(edits, source, method, () => classOf(source, genesis));

  for (const call of calls.filter((it) => !it.returnsNothing && source.lacksReturnType(it))) {
    const module = source.moduleOf(call.file);
    succeedByDefault(edits, module, methodIn(module, call.owner, call.name));
  }

  const annotateStep = (owner: Named, name: string, type: string): void => {
    const module = source.moduleOf(owner.file);
    const written = methodIn(module, owner.name, name)?.signature.returnType;
    if (written && isOmitted(written))
      write(edits, module, written.range.start, source.resolver.fromCore(type, module.at(written)));
  };
  if (genesis) annotateStep(genesis, "build", "void");
  if (genesis) annotateStep(genesis, "check", "GenesisError | null");
  for (const extension of fragment.extensions)
    BARE_STEPS.forEach((step) => annotateStep(extension, step, "Checked<Unit>"));
}

export function completeOwnReturns(edits: Edits, project: Project): void {
  const { source, overrides, weights, constants, migrations } = project;
  for (const method of [migrations, ...constants.values()].flat()) annotate(edits, source, method);
  for (const [instance, { calls, parts }] of weights) {
    calls.forEach((method) => annotate(edits, source, method));
    for (const { own, replacement } of parts)
      annotate(edits, source, replacement, () => instance.source.typeOf(own, own.returns));
  }
  for (const [instance, own] of overrides) {
    for (const [setting, { method }] of own)
      annotate(edits, source, method, () => instance.source.typeOf(setting, setting.returns));
  }
}

function annotate(
  edits: Edits,
  source: SourceRoot,
  method: Method,
  typeOf = (): TypeRef => source.typeOf(method, method.returns),
): void {
  if (source.lacksReturnType(method))
    write(edits, source.moduleOf(method.file), method.returns.at, typeOf());
}

function write(edits: Edits, module: Module, at: number, type: TypeRef): void {
  const edited = edits.of(module);
  edited.insert(at, `: ${edited.imports.type(type)}`);
}

/** A call that returns a result on some paths has succeeded on those where it returns nothing. */
function succeedByDefault(edits: Edits, module: Module, node?: as.FunctionDeclaration): void {
  if (!node?.body) return;
  const edited = edits.of(module);
  const success = `return ${edited.imports.support("DispatchResult")}.ok();`;
  for (const statement of returnsIn(node).filter((it) => !valueOf(it))) {
    const { start, end } = statement.range;
    const semicolon = module.text[end - 1] !== ";" && module.text[end] === ";" ? 1 : 0;
    edited.replace(start, end + semicolon, success);
  }
  edited.insert(node.body.range.end - 1, `; ${success} `);
}

function methodIn(module: Module, owner: string, name: string): as.MethodDeclaration | undefined {
  return declarationsIn(topLevel(module))
    .flatMap(({ node }) => (isClass(node) && node.name.text === owner ? methodsOf(node) : []))
    .find((method) => method.name.text === name);
}
