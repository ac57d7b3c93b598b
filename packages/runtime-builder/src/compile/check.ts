// Once the builder has found a mistake there is no runtime to compile. The project's own modules are
// then compiled with no generated code, only to learn what else is wrong in them.
import { detailsOf, type BuildError } from "../errors.js";
import { quote } from "../names.js";
import { isPart } from "../fragment/structure/classes.js";
import { functionsIn, isHelper } from "../fragment/structure/shapes.js";
import { Edits } from "../generate/edits.js";
import { completeOwnReturns, completeReturns } from "../generate/returns.js";
import type { Mounted } from "../model/runtime.js";
import type { Module } from "../source/module.js";
import { PROJECT } from "../source/packages.js";
import { declarationsIn, isExported, topLevel } from "../source/scope.js";
import type { Sources } from "../source/sources.js";
import { as, descendants, has, isClass, returnsIn } from "../source/syntax.js";
import { reportAll } from "./diagnostics.js";
import { tryCompiler } from "./run.js";

/** The mistakes in what the compiler takes no notice of. It may have its own to report on that line. */
const BUILDERS_OWN = [
  ["bad-tag", "call-index-missing", "weight-missing", "index-repeated", "index-too-large"],
  ["ignored", "file-unreached", "pallet-name", "not-exported", "bad-migration", "origin-missing"],
  ["storage-key-repeated", "config-unknown"],
].flat();

export async function checkCode({ resolver, instances, project, entries }: Mounted): Promise<void> {
  const { sources } = resolver;
  const { faults } = sources;
  // The compiler stops at a file that is missing or does not parse.
  const roots = entries.filter(
    (entry) => faults.apart(() => void sources.reach([entry])).length === 0,
  );
  if (roots.length === 0) return;

  const edits = new Edits(resolver);
  // A type that cannot be written in has been reported, and the compiler then infers one.
  faults.apart(() => {
    faults.each(instances, ({ source, declared }) => completeReturns(edits, source, declared));
    if (project) completeOwnReturns(edits, project);
  });
  // The compiler says nothing more of what depends on an unknown name, as it would of a float.
  for (const [module, { range }] of sources.refusedNodes)
    edits.of(module).replace(range.start, range.end, "__refused");

  const modules = sources.reach(roots).filter(({ owner }) => owner.name === PROJECT);
  const pallets = instances.flatMap(({ name, declared }) => [name, declared.name ?? []].flat());
  const generated = { files: new Map(), edited: edits.modules, lowered: new Set<string>() };
  const known = faults.all;
  const outcome = await tryCompiler(sources, generated, "quick", entryOf(modules, pallets));
  const errors = faults.apart(() => reportAll(outcome, sources, generated, true));
  for (const error of errors)
    if (!known.some((cause) => explains(cause, error, sources))) faults.add(error);
}

/** Names each function that a runtime would call, since code that nothing calls is judged mildly. */
function entryOf(modules: readonly Module[], pallets: readonly string[]): string {
  const parts = modules
    .flatMap((module) => declarationsIn(topLevel(module)))
    .filter((it) => isExported(it) && pallets.some((pallet) => isPart(it, pallet)));
  const uses = parts.flatMap(({ node }, at) =>
    functionsIn(node)
      .filter(
        (it) => it.body && !it.isGeneric && !isHelper(it) && !has(it, "Get") && !has(it, "Set"),
      )
      .filter((it) => has(it, isClass(node) ? "Static" : "Export"))
      .map(({ name }) => `part${at}.${name.text};`),
  );
  return [
    ...modules.map(({ id }) => `import ${quote(id)};`),
    ...parts.map(
      ({ module, node }, at) =>
        `import { ${node.name.text} as part${at} } from ${quote(module.id)};`,
    ),
    `export function check(): void { ${uses.join("\n")} }`,
  ].join("\n");
}

/** Whether the compiler's `error` is the builder's `cause` over again, or follows from it. */
function explains(cause: BuildError, error: BuildError, sources: Sources): boolean {
  if (cause.file !== error.file || BUILDERS_OWN.includes(cause.code)) return false;
  // The builder shows a variable where it is declared, and the compiler wherever it changes.
  if (cause.line === error.line || cause.code === error.code) return true;
  if (cause.code !== "bad-signature") return false;
  const [from, to] = [detailsOf(cause).place.offset, detailsOf(error).place.offset];
  const holds = ({ range }: as.Node, offset: number): boolean =>
    range.start <= offset && offset < range.end;
  const module = sources.loaded().find(({ file }) => file === cause.file);
  return descendants(module?.statements ?? [])
    .filter((node) => node instanceof as.FunctionDeclaration)
    .filter(({ name }) => holds(name, from))
    .some((node) => returnsIn(node).some((statement) => holds(statement, to)));
}
