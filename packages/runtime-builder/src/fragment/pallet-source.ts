// A pallet's own files, and the ways of looking into them that every part of extraction shares.
import { createHash } from "node:crypto";
import { BuildError, type Place } from "../errors.js";
import type { Faults } from "../faults.js";
import type { Module } from "../source/module.js";
import { CORE_SUPPORT } from "../source/packages.js";
import { declarationsIn, topLevel, type Declared } from "../source/scope.js";
import { isWithin } from "../source/sources.js";
import {
  as,
  descendants,
  has,
  isClass,
  isOmitted,
  isOptional,
  isPattern,
  methodsOf,
  textOf,
} from "../source/syntax.js";
import { requireExported } from "../types/classes.js";
import { describe, type TypeRef, type TypeResolver } from "../types/reference.js";
import type { Located, Method, Named, TypeText } from "./format.js";
import type { Role } from "./returns.js";

/** The files below one root: a package, a folder or a single file. */
export class SourceRoot {
  constructor(
    readonly resolver: TypeResolver,
    readonly root: string,
  ) {}

  get faults(): Faults {
    return this.resolver.sources.faults;
  }

  get isStrict(): boolean {
    return this.resolver.sources.isStrict(this.root);
  }

  /** Refuses a mistake if this source is strict, and otherwise warns of it. */
  flag(error: BuildError): void {
    this.resolver.sources.flag(error, this.isStrict);
  }

  fileOf(module: Module): string {
    return module.id.slice(this.root.length + 1);
  }

  idOf(file: string): string {
    return file === "" ? this.root : `${this.root}/${file}`;
  }

  moduleOf(file: string): Module {
    return this.resolver.sources.get(this.idOf(file));
  }

  placeOf({ file, at }: Located): Place {
    return this.moduleOf(file).at(at);
  }

  /** A type that is written in the same file as `where`. */
  typeOf(where: Located, type: TypeText): TypeRef {
    const module = this.moduleOf(where.file);
    if (type.isCore) return this.resolver.fromCore(type.text, module.at(type.at));
    const node = nodeBehind(module, type);
    const ref = node
      ? this.resolver.fromNode(topLevel(module), node)
      : this.resolver.fromText(topLevel(module), type.text, module.at(type.at));
    this.requireImported(ref);
    return ref;
  }

  /** A type that was left out has its place right behind the parameters. */
  lacksReturnType({ file, returns }: Method): boolean {
    return this.moduleOf(file).text[returns.at - 1] === ")";
  }

  /** What `index.ts` and `internal.ts` reach below the root, in a stable order. */
  ownModules(): Module[] {
    const { sources } = this.resolver;
    const entry = sources.get(this.root);
    if (entry.id === this.root) return [entry];
    const internal = sources.exact(`${this.root}/internal`);
    return sources.reach(internal ? [entry, internal] : [entry], ({ id }) =>
      isWithin(id, this.root),
    );
  }

  hashOf(modules: readonly Module[]): string {
    const texts = modules.map((module) => [this.fileOf(module), module.text]);
    return createHash("sha256").update(JSON.stringify(texts)).digest("hex");
  }

  /** A forgotten import would otherwise be reported as a type that differs from itself. */
  private requireImported({ name, declared, args, place, form }: TypeRef): void {
    if (form?.kind === "object") form.properties.forEach(({ type }) => this.requireImported(type));
    if (!declared && !form && this.resolver.coreExport(name, place)) {
      throw new BuildError(
        "unknown-name",
        place,
        `${name} is not imported.`,
        `Import it from "${CORE_SUPPORT}".`,
        name,
      );
    }
    args.forEach((arg) => this.requireImported(arg));
  }
}

/** A function's declaration, with its entry in the fragment. */
export interface Found {
  readonly module: Module;
  readonly node: as.FunctionDeclaration;
  readonly method: Method;
}

export class PalletSource extends SourceRoot {
  readonly modules: readonly Module[];
  readonly declarations: readonly Declared[];

  constructor(resolver: TypeResolver, root: string, modules?: readonly Module[]) {
    super(resolver, root);
    this.modules = modules ?? this.ownModules();
    this.declarations = this.modules.flatMap((module) => declarationsIn(topLevel(module)));
  }

  get classes(): Declared[] {
    return this.declarations.filter(({ node }) => isClass(node));
  }

  named(declared: Declared): Named {
    this.faults.attempt(() => requireExported(declared));
    const { name } = declared.node;
    return { name: name.text, file: this.fileOf(declared.module), at: name.range.start };
  }

  /** The one class or namespace with this name, if there is one. */
  find(name: string, kind: "class" | "namespace"): Declared | undefined {
    const all = this.declarations.filter(({ node }) => node.name.text === name);
    const [first, second] = all.filter(({ node }) =>
      kind === "class" ? isClass(node) : node instanceof as.NamespaceDeclaration,
    );
    const [other] = all;
    if (second) {
      const cause = `${name} is declared twice in this pallet.`;
      this.faults.add(
        new BuildError("name-repeated", second.module.at(second.node.name), cause, "Join the two."),
      );
    }
    if (!first && other) {
      this.faults.add(
        new BuildError(
          "bad-declaration",
          other.module.at(other.node.name),
          `${name} must be a ${kind}.`,
          `Write "export ${kind} ${name}".`,
        ),
      );
    }
    if (first) this.faults.attempt(() => requireExported(first));
    return first;
  }

  /** The functions of a namespace, or the static methods of a class that are not private. */
  functionsOf(owner: Declared | undefined): as.FunctionDeclaration[] {
    if (!owner) return [];
    const { node } = owner;
    const all = isClass(node)
      ? methodsOf(node).filter((method) => has(method, "Static") && !has(method, "Private"))
      : (node as as.NamespaceDeclaration).members.filter(
          (member) => member instanceof as.FunctionDeclaration,
        );
    return all.filter((member) => !this.faults.isDropped(member));
  }

  /** The names of the members that have been left out for a mistake. */
  droppedIn(owner: Declared | undefined): string[] {
    const node = owner?.node;
    const isHolder = node instanceof as.ClassDeclaration || node instanceof as.NamespaceDeclaration;
    return (isHolder ? node.members : [])
      .filter((member) => member instanceof as.DeclarationStatement)
      .filter((member) => this.faults.isDropped(member))
      .map(({ name }) => name.text);
  }

  /** As `functionsOf`, without the helpers, whose names start with an underscore. */
  publicFunctionsOf(owner: Declared | undefined): as.FunctionDeclaration[] {
    return this.functionsOf(owner).filter(({ name }) => !name.text.startsWith("_"));
  }

  /**
   * What `read` makes of each of `functions`. One that has a mistake is dropped. `role` gives the
   * return types that are not written.
   */
  readEach<T>(
    owner: Declared | undefined,
    role: Role,
    read: (found: Found) => T,
    functions = this.publicFunctionsOf(owner),
  ): T[] {
    if (!owner) return [];
    return functions.flatMap((node) => {
      const result = this.faults.each([node], () => read(this.describe(owner, node, role)));
      if (result.length === 0) this.faults.drop(node);
      return result;
    });
  }

  describe({ module, node: owner }: Declared, node: as.FunctionDeclaration, role: Role): Found {
    const { parameters, returnType } = node.signature;
    for (const parameter of parameters) {
      const { name, type } = parameter;
      if (isPattern(parameter)) {
        const cause = `The builder and clients know each argument of ${node.name.text} by its name, and a pattern has none.`;
        const fix = `Name the parameter, and take it apart in the body: const ${textOf(name).replace(/\s+/g, " ")} = value;`;
        throw new BuildError("bad-signature", module.at(name), cause, fix);
      }
      if (!isOmitted(type)) continue;
      const cause = `The parameter ${name.text} has no type.`;
      throw new BuildError("bad-signature", module.at(name), cause, "Write its type, such as u32.");
    }
    const scope = { module, parents: owner instanceof as.NamespaceDeclaration ? [owner] : [] };
    const shownName = `${owner.name.text}.${node.name.text}`;
    const docs = module.docsOf(node);
    const feature = docs.matching("feature", /^\w+$/, "one word");
    const method: Method = {
      name: node.name.text,
      file: this.fileOf(module),
      at: node.name.range.start,
      owner: owner.name.text,
      label: docs.matching("name", /^[A-Za-z_]\w*$/, "letters, digits and underscores") ?? "",
      docs: docs.lines,
      params: parameters.map((parameter) => {
        const { text, at } = typeText(parameter.type);
        const type = { text: isOptional(parameter) ? `${text} | undefined` : text, at };
        return { name: parameter.name.text, type };
      }),
      returns: isOmitted(returnType)
        ? { ...role({ source: this, scope, node, shownName }), at: returnType.range.start }
        : typeText(returnType),
      ...(feature === undefined ? {} : { feature }),
    };
    return { module, node, method };
  }

  /** Refuses a method unless it is written `(params): returns`, in the core packages' types. */
  expectSignature(
    method: Method,
    params: readonly string[],
    returns: readonly string[],
    hasMore = false,
  ): void {
    const fits =
      (hasMore || method.params.length === params.length) &&
      params.every((param, index) =>
        this.isType(method, method.params[index]?.type, param.replace(/.*: /, "")),
      ) &&
      returns.some((type) => this.isType(method, method.returns, type));
    if (fits) return;
    const wanted = `${method.name}(${[...params, ...(hasMore ? ["..."] : [])].join(", ")}): ${returns.join(" or ")}`;
    const cause = `${method.owner}.${method.name} does not have the signature that its place calls for.`;
    throw new BuildError("bad-signature", this.placeOf(method), cause, `Declare it as ${wanted}.`);
  }

  /** Whether `type` is `expected`, which is written with the names that core-support exports. */
  isType(where: Located, type: TypeText | undefined, expected: string): boolean {
    if (!type) return false;
    const { resolver } = this;
    const ref = this.typeOf(where, type);
    const wanted = resolver.fromCore(expected, ref.place);
    return resolver.identity(ref) === resolver.identity(wanted);
  }

  /** Refuses a parameter or result whose type is not that of its counterpart. */
  expectSameType(actual: TypeRef, expected: TypeRef, what: string): void {
    if (this.resolver.identity(actual) === this.resolver.identity(expected)) return;
    const cause = `${what} is ${describe(expected)}, not ${describe(actual)}.`;
    throw new BuildError("bad-signature", actual.place, cause, `Write ${describe(expected)} here.`);
  }
}

/**
 * The type as it is written, where its text is not enough. The text has lost the comments and the
 * spacing, which count in an object, in a string, and above a member of a union.
 */
function nodeBehind(module: Module, { text, at }: TypeText): as.TypeNode | undefined {
  const isSpelt = /[{"'`]/.test(text);
  const node = isSpelt || text.includes("|") ? module.typeAt(at) : undefined;
  if (!node || isOmitted(node)) return undefined;
  const hasDocs = descendants([node]).some((part) => module.docCommentOf(part) !== "");
  return isSpelt || hasDocs ? node : undefined;
}

export function typeText(node: as.TypeNode): TypeText {
  return {
    text: textOf(node)
      .replace(/\/\/.*|\/\*[^]*?\*\//g, "")
      .replace(/\s+/g, " "),
    at: node.range.start,
  };
}

/** The method with its name on the chain: the `@name` tag, or else its own name in `style`. */
export function labelled<T extends Method>(method: T, style: (name: string) => string): T {
  return { ...method, label: method.label || style(method.name) };
}

/** Refuses two members that would have one name on the chain. */
export function requireDistinct(source: SourceRoot, methods: readonly Method[]): void {
  const repeats = methods.filter(
    ({ label }, index) => methods.findIndex((other) => other.label === label) < index,
  );
  for (const repeat of repeats) {
    const cause = `Two members of ${repeat.owner} have the name "${repeat.label}" on the chain.`;
    source.faults.add(
      new BuildError("name-repeated", source.placeOf(repeat), cause, "Rename one of them."),
    );
  }
}
