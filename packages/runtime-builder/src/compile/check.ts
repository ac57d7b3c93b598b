// Once the builder has found a mistake there is no runtime to compile. The project's own modules are
// then compiled with no generated code, only to learn what else is wrong in them.
import { detailsOf, placeOfFile, type BuildError } from "../errors.js";
import { isPart } from "../fragment/structure/classes.js";
import { functionsIn, isHelper } from "../fragment/structure/shapes.js";
import { Edits } from "../generate/edits.js";
import { completeOwnReturns, completeReturns } from "../generate/returns.js";
import type { Mounted } from "../model/runtime.js";
import { quote } from "../names.js";
import type { Module } from "../source/module.js";
import { PROJECT } from "../source/packages.js";
import { declarationsIn, isExported, topLevel } from "../source/scope.js";
import type { Sources } from "../source/sources.js";
import { as, descendants, has, isClass, returnsIn, textOf } from "../source/syntax.js";
import type { TypeResolver } from "../types/reference.js";
import { reportAll } from "./diagnostics.js";
import { tryCompiler } from "./run.js";

/** Mistakes in tags and structure, which the compiler never reads. They explain none of its errors. */
const BUILDERS_OWN = [
  ["bad-tag", "call-index-missing", "weight-missing", "index-repeated", "index-too-large"],
  ["ignored", "file-unreached", "pallet-name", "not-exported", "bad-migration", "origin-missing"],
  ["storage-key-repeated", "config-unknown"],
].flat();

/**
 * A refused float type is compiled as each of these in turn. An error that comes with only one of
 * them follows from that choice, and is not shown.
 */
const INTEGERS = ["u32", "bigint"] as const;

export async function checkCode(mounted: Mounted): Promise<void> {
  const { sources } = mounted.resolver;
  const { faults, refusedNodes } = sources;
  // The compiler stops at a file that is missing or does not parse.
  const roots = mounted.entries.filter(
    (entry) => faults.apart(() => void sources.reach([entry])).length === 0,
  );
  if (roots.length === 0) return;

  const known = faults.all;
  let errors = await errorsWith(mounted, roots, INTEGERS[0]);
  if (errors.length > 0 && refusedNodes.some(([, node]) => isFloatType(node))) {
    const others = await errorsWith(mounted, roots, INTEGERS[1]);
    errors = errors.filter(({ file, line }) =>
      others.some((it) => it.file === file && it.line === line),
    );
  }
  for (const error of errors)
    if (!known.some((cause) => explains(cause, error, sources))) faults.add(error);
}

async function errorsWith(
  { resolver, instances, project }: Mounted,
  roots: readonly Module[],
  integer: string,
): Promise<BuildError[]> {
  const { sources } = resolver;
  const { faults } = sources;
  const edits = new Edits(resolver);
  // A type that cannot be written in has been reported, and the compiler then infers one.
  faults.apart(() => {
    faults.each(instances, ({ source, declared }) => completeReturns(edits, source, declared));
    if (project) completeOwnReturns(edits, project);
  });
  faults.apart(() => disarmBuiltins(edits, resolver));
  // The compiler says nothing more of what depends on an unknown name.
  for (const [module, node] of sources.refusedNodes)
    edits
      .of(module)
      .replace(node.range.start, node.range.end, isFloatType(node) ? integer : "__refused");

  const modules = sources.reach(roots).filter(({ owner }) => owner.name === PROJECT);
  const pallets = instances.flatMap(({ name, declared }) => [name, declared.name ?? []].flat());
  const generated = { files: new Map(), edited: edits.modules, lowered: new Set<string>() };
  const entry = entryOf(modules, pallets);
  // If the compiler itself fails on faulty code, the mistakes that are known must still be shown.
  const outcome = await tryCompiler(sources, generated, "quick", entry).catch(() => undefined);
  return outcome ? faults.apart(() => reportAll(outcome, sources, generated, true)) : [];
}

function isFloatType(node: as.Node): boolean {
  return node instanceof as.TypeName && ["number", "f32", "f64"].includes(textOf(node));
}

/**
 * The bodies of these intrinsics stop the compiler with `ERROR`, since a real build replaces each call
 * of them. This check replaces none, so it takes the `ERROR` out.
 */
function disarmBuiltins(edits: Edits, resolver: TypeResolver): void {
  for (const name of ["uses", "usesAll", "codecOf"]) {
    const declared = resolver.coreExport(name, placeOfFile("subsembly.config.ts"));
    const calls = descendants(declared ? [declared.node] : []).filter(
      (node) => node instanceof as.CallExpression && textOf(node.expression) === "ERROR",
    );
    for (const { range } of calls)
      if (declared) edits.of(declared.module).replace(range.start, range.end, "");
  }
}

/** Names each function that a runtime would call, since an error in uncalled code may only warn. */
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
  if (BUILDERS_OWN.includes(cause.code)) return false;
  if (usesFaultyMember(cause, error)) return true;
  if (cause.file !== error.file) return false;
  if (cause.line === error.line) return true;
  // The builder shows a variable where it is declared, and the compiler wherever it changes.
  if (cause.code === error.code) return error.code === "float" || wordAt(cause) === wordAt(error);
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

/** Whether `error` is on a line that uses the member whose form `cause` refuses. */
function usesFaultyMember(cause: BuildError, error: BuildError): boolean {
  if (!["bad-signature", "bad-storage", "bad-declaration", "syntax"].includes(cause.code))
    return false;
  const { text, offset } = detailsOf(cause).place;
  const [, name] =
    /^(?:export\s+|function\s+)*(\w+)\s*[(<]/.exec(text.slice(offset, offset + 200)) ?? [];
  const line = detailsOf(error).place.text.split("\n")[error.line - 1] ?? "";
  return name !== undefined && new RegExp(`\\.${name}\\b`).test(line);
}

function wordAt(error: BuildError): string | undefined {
  const { text, offset } = detailsOf(error).place;
  return /[\w$]+/.exec(text.slice(offset, offset + 200))?.[0];
}
