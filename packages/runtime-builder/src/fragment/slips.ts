// Refuses what would compile and then be ignored: a misspelt part, a missing `static`, a tag in the
// wrong kind of comment.
import { distance } from "fastest-levenshtein";
import { BuildError } from "../errors.js";
import { knownTagLike } from "../source/docs.js";
import type { Module } from "../source/module.js";
import { docsOf, type Declared } from "../source/scope.js";
import { as, descendants, dottedName, has, isClass, isOptional, textOf } from "../source/syntax.js";
import type { PalletSource } from "./pallet-source.js";
import { FRAME_WEIGHTS, PARTS, STATIC_PARTS, VIEWS } from "./parts.js";

/** These are refused in any package, even where code refers to them. */
const OTHER_SPELLINGS: Readonly<Record<string, string>> = {
  Storage: "StorageEntries",
  GenesisConfig: "Genesis",
};

export function refusePalletSlips(source: PalletSource, pallet: string): void {
  refuseMisspelt(
    source,
    pallet,
    PARTS.filter((part) => part !== "" && part !== VIEWS),
  );
  const staticParts = source.isStrict ? [...STATIC_PARTS, FRAME_WEIGHTS] : STATIC_PARTS;
  for (const declared of source.classes) {
    const isPart = staticParts.some((part) => declared.node.name.text === pallet + part);
    if (isPart || docsOf(declared).tag("runtime_api") !== undefined)
      requireStaticMethods(declared, declared.node.name.text === pallet);
  }
}

/** Refuses a holder of functions whose name is near that of a part which is absent. */
export function refuseMisspelt(
  { declarations }: PalletSource,
  prefix: string,
  parts: readonly string[],
): void {
  const names = new Set(declarations.map(({ node }) => node.name.text));
  const wanted = parts.map((part) => prefix + part);
  for (const { module, node } of declarations) {
    const name = node.name.text;
    if (wanted.includes(name) || name === prefix || !holdsFunctions(node)) continue;
    const spelling = Object.entries(OTHER_SPELLINGS).find(
      ([other]) => name === prefix + other,
    )?.[1];
    const meant = wanted.find(
      (part) =>
        !names.has(part) && (distance(name, part) <= 2 || part === prefix + String(spelling)),
    );
    if (meant === undefined) continue;
    module.faults.add(
      new BuildError(
        "unknown-name",
        module.at(node.name),
        `${name} means nothing to the builder, so it would be ignored.`,
        `Did you mean "${meant}"?`,
      ),
    );
  }
}

/** Refuses a method of a genesis class that is nearly `check`, since it would never run. */
export function refuseMisspeltCheck(
  module: Module,
  methods: readonly as.MethodDeclaration[],
): void {
  const near = methods.find(({ name }) => distance(name.text, "check") <= 2)?.name;
  if (!near || module.text.includes(`.${near.text}(`)) return;
  const cause = `${near.text} means nothing to the builder, so it would be ignored.`;
  module.faults.add(
    new BuildError("unknown-name", module.at(near), cause, 'Did you mean "check"?'),
  );
}

/** Refuses the runtime's parts in a file that the builder does not read. */
export function refuseMisplacedParts(module: Module | undefined, parts: readonly string[]): void {
  const classes = module?.text.matchAll(/(?<=^export class )\w+/gm) ?? [];
  const part = [...classes].find(([name]) => parts.includes(name));
  if (!module || !part) return;
  const cause = `${part[0]} counts only in assembly/runtime.ts, so here it would be ignored.`;
  module.faults.add(
    new BuildError(
      "bad-declaration",
      module.at(part.index),
      cause,
      "Move this file into assembly/.",
    ),
  );
}

/** Among calls and view functions, a protected method is a helper too. */
export function requireStaticMethods(declared: Declared, mayProtect: boolean): void {
  const { module, node } = declared;
  for (const member of isClass(node) ? node.members : []) {
    const passed = module.faults.each([member], () =>
      requireStaticMethod(declared, member, mayProtect),
    );
    if (passed.length === 0) module.faults.drop(member);
  }
}

function requireStaticMethod(
  { module, node: owner }: Declared,
  member: as.DeclarationStatement,
  mayProtect: boolean,
): void {
  const name = `${owner.name.text}.${member.name.text}`;
  const place = module.at(member.name);
  const isHelper = has(member, "Private") || member.name.text.startsWith("_");
  if (member instanceof as.FieldDeclaration) {
    if (
      has(member, "Private") ||
      !owner.name.text.endsWith("Config") ||
      /^[A-Z\d_]+$/.test(member.name.text)
    )
      return;
    const fix = `Write static ${member.name.text}(): ${member.type ? textOf(member.type) : "u32"} { return ...; }`;
    throw new BuildError(
      "bad-declaration",
      place,
      `${name} is a field, and a setting is a method.`,
      fix,
    );
  }
  if (!has(member, "Static") && !has(member, "Constructor")) {
    throw new BuildError(
      "bad-declaration",
      place,
      `${name} is not static, so it would never run.`,
      'Put "static" before it.',
    );
  }
  if (
    !isHelper &&
    !(mayProtect && has(member, "Protected")) &&
    member instanceof as.MethodDeclaration &&
    (member.isGeneric || has(member, "Get") || has(member, "Set"))
  ) {
    const cause = `${name} must be a plain method, with no type parameters, "get" or "set".`;
    throw new BuildError(
      "bad-declaration",
      place,
      cause,
      `Make it one. If it is a helper, name it _${member.name.text}.`,
    );
  }
  if (isHelper && module.docsOf(member).tag("call_index") !== undefined) {
    const cause = `${name} has a @call_index, but a private method or one that starts with "_" is not a call.`;
    throw new BuildError(
      "bad-tag",
      place,
      cause,
      "Remove the tag, or make it a public method with no underscore.",
    );
  }
}

/** For any file of a pallet or a runtime. */
export function refuseFileSlips(module: Module, isStrict: boolean): void {
  const misplaced = (tag: string, at: as.Node | number): BuildError =>
    new BuildError(
      "bad-tag",
      module.at(at),
      `@${tag} counts only inside a doc comment.`,
      `Write /** @${tag} ... */ above the declaration.`,
    );
  for (const comment of module.plainComments) {
    const tag = knownTagLike(/^[/*\s]*@(\w+)/.exec(comment.text)?.[1] ?? "", isStrict);
    if (tag) module.faults.add(misplaced(tag, comment.offset));
  }
  for (const node of descendants(module.statements)) {
    const tag =
      node instanceof as.DecoratorNode
        ? knownTagLike(dottedName(node.name).join("."), isStrict)
        : undefined;
    if (tag) module.faults.add(misplaced(tag, node));
    if (node instanceof as.ThrowStatement && !(node.value instanceof as.NewExpression)) {
      const effect = isStrict
        ? "A throw fails the call, but its sender is not told which error it was."
        : "A throw ends the whole runtime call, and charges no fee.";
      const cause = `An error is returned, not thrown. ${effect}`;
      module.faults.add(
        new BuildError("bad-declaration", module.at(node), cause, 'Write "return".'),
      );
    }
    if (node instanceof as.ExportDefaultStatement) {
      module.faults.add(
        new BuildError(
          "bad-declaration",
          module.at(node),
          "The builder finds declarations by their names, and a default export has none.",
          'Drop "default".',
        ),
      );
    }
  }
}

/** Whether a declaration has a tag that does not count, which is reported as such. */
export function hasMisplacedTag(module: Module, node: as.DeclarationStatement): boolean {
  const isAbove = ({ text, offset }: { text: string; offset: number }): boolean =>
    offset < node.range.start &&
    module.text.slice(offset + text.length, node.range.start).trim() === "";
  const offsets = [
    ...module.plainComments.filter(isAbove).map(({ offset }) => offset),
    ...(node.decorators ?? []).map(({ range }) => range.start),
  ];
  return offsets.some((offset) => module.faults.isAt(module.at(offset)));
}

/** Refuses a `declare function` that the builder will give no body. */
export function refuseStrayDeclarations(
  module: Module,
  isCompleted: (node: as.Node) => boolean,
): void {
  const { faults } = module;
  // The builder would give bodies to the functions of a namespace, but for the fault in its name.
  const sound = module.statements.filter(
    (it) => !(it instanceof as.NamespaceDeclaration && faults.isAt(module.at(it.name))),
  );
  for (const node of descendants(sound)) {
    if (
      !(node instanceof as.FunctionDeclaration) ||
      !has(node, "Declare") ||
      faults.isDropped(node) ||
      isCompleted(node.name)
    )
      continue;
    if (node.decorators?.some(({ name }) => textOf(name) === "external")) continue;
    const fix =
      "Give it a body, or move it to the pallet's Events, Errors, Calls, HoldReasons or FreezeReasons namespace.";
    module.faults.add(
      new BuildError(
        "unknown-import",
        module.at(node.name),
        `${node.name.text} has no body, and nothing provides one.`,
        fix,
      ),
    );
  }
}

/** Refuses a parameter that a client would not have to send, since the encoding has no such thing. */
export function requirePlainParameters(
  module: Module,
  { name, signature }: as.FunctionDeclaration,
): void {
  for (const parameter of signature.parameters) {
    const isRest = textOf(parameter).startsWith("...");
    if (!isRest && (!parameter.initializer || isOptional(parameter))) continue;
    const fix = isRest
      ? 'Take an array, without "...".'
      : `Write ${parameter.name.text}?: ${textOf(parameter.type)}, which is an Option, and give the default in the body with "??".`;
    module.faults.add(
      new BuildError(
        "bad-signature",
        module.at(parameter.name),
        `Each argument of ${name.text} is always encoded, so none can be left out.`,
        fix,
      ),
    );
  }
}

function holdsFunctions(node: as.DeclarationStatement): boolean {
  if (node instanceof as.NamespaceDeclaration)
    return node.members.some((member) => member instanceof as.FunctionDeclaration);
  if (!isClass(node) || node.members.length === 0) return false;
  return (
    node.members.every((member) => has(member, "Static")) ||
    node.members.some(({ name }) => name.text === "build")
  );
}
