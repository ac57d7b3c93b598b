// A type as the author wrote it, with each name followed to its declaration.
import { BuildError, type Place } from "../errors.js";
import { quote } from "../names.js";
import { Docs } from "../source/docs.js";
import type { Module } from "../source/module.js";
import { CORE_SUPPORT, PROJECT } from "../source/packages.js";
import {
  builtinOf,
  docsOf,
  findExport,
  lookUp,
  qualifiedName,
  topLevel,
  type Declared,
  type Scope,
} from "../source/scope.js";
import type { Sources } from "../source/sources.js";
import { as, forms, has, parseType, partsOf, textOf } from "../source/syntax.js";
import { absenceOf, findImplemented } from "./forms.js";
import { identityOf } from "./identity.js";

export interface TypeRef {
  readonly name: string;
  /** Absent for what is built into the language, such as `u32` and `Array`. */
  readonly declared: Declared | undefined;
  readonly args: readonly TypeRef[];
  readonly nullable: boolean;
  readonly place: Place;
  /** For a type that is spelt out, and not named. */
  readonly form?: SpeltForm | undefined;
  /** The comment above it, for a member of a union. */
  readonly docs?: Docs;
}

/** The `args` beside it are a union's members, a tuple's items, or the types that an object extends. */
export type SpeltForm = { readonly module: Module } & (
  | { readonly kind: "union" | "tuple" }
  | { readonly kind: "literal"; readonly value: string | boolean | bigint }
  | { readonly kind: "object"; readonly properties: readonly Property[] }
  | { readonly kind: "refused"; readonly cause: string; readonly fix: string }
);

export interface Property {
  readonly name: string;
  /** That of an optional field is `T | undefined`. */
  readonly type: TypeRef;
  readonly isOptional: boolean;
  readonly docs: Docs;
}

/** What each type parameter in scope stands for. */
export type Bindings = ReadonlyMap<string, TypeRef>;

const MAX_ALIAS_DEPTH = 64;
const FUNCTION = {
  cause: "A function cannot be encoded: it is code, and not data.",
  fix: "Keep the data that it needs instead, such as a union with a kind for each case.",
};

export class TypeResolver {
  private readonly coreExports = new Map<string, Declared | undefined>();
  private readonly parsed = new Map<string, as.TypeNode | undefined>();
  private implemented: { modules: number; nodes: ReadonlySet<as.Node> } | undefined;

  constructor(readonly sources: Sources) {}

  /** `place` overrides the node's own, for a node that was parsed on its own. */
  fromNode(
    scope: Scope,
    node: as.TypeNode,
    bindings: Bindings = new Map(),
    place?: Place,
  ): TypeRef {
    const here = place ?? scope.module.at(node);
    const { module } = scope;
    const inner = (part: as.TypeNode): TypeRef => this.fromNode(scope, part, bindings, place);
    const docsAt = (part: as.Node, name: as.Node = part): Docs =>
      place ? new Docs("", place) : module.docsAt(part, name);
    const spelt = (form: SpeltForm, args: readonly TypeRef[] = []): TypeRef => ({
      name: form.kind === "refused" ? textOf(node) : form.kind,
      declared: undefined,
      args,
      nullable: node.isNullable,
      place: here,
      form,
    });
    if (!(node instanceof as.NamedTypeNode)) return spelt({ module, kind: "refused", ...FUNCTION });
    const number = node instanceof forms.ComputedType ? this.numberOf(scope, node) : undefined;
    if (number !== undefined) return spelt({ module, kind: "literal", value: number });
    if (node instanceof forms.RefusedType)
      return spelt({ module, kind: "refused", ...node.refusal });
    if (node instanceof forms.LiteralType)
      return spelt({ module, kind: "literal", value: node.value });
    if (node instanceof forms.PredicateType) {
      const name = node.isAssertion ? "void" : "bool";
      return { name, declared: undefined, args: [], nullable: false, place: here };
    }
    if (node instanceof forms.TupleType)
      return spelt({ module, kind: "tuple" }, node.parts.map(inner));
    if (node instanceof forms.UnionType) {
      const members = node.parts.map((part) => ({ ...inner(part), docs: docsAt(part) }));
      return spelt({ module, kind: "union" }, members);
    }
    if (node instanceof forms.ObjectType) {
      const properties = node.fields.flatMap((field) => {
        const { name, type, isOptional } = field;
        if (!type) return [];
        return { name: name.text, type: inner(type), isOptional, docs: docsAt(field, name) };
      });
      return spelt({ module, kind: "object", properties }, node.parts.map(inner));
    }

    const parts = partsOf(node.name);
    const name = parts.join(".");
    const bound = bindings.get(name);
    if (bound) return { ...bound, nullable: bound.nullable || node.isNullable };
    return {
      name,
      declared:
        name === "bigint" ? this.coreExport("u128", here) : lookUp(this.sources, scope, parts),
      args: (node.typeArguments ?? []).map(inner),
      nullable: node.isNullable,
      place: here,
    };
  }

  /** What `typeof MAX` stands for after `const MAX = 16`, so that a bound can have a name. */
  private numberOf(scope: Scope, { operator, parts }: forms.ComputedType): bigint | undefined {
    const [name] = parts;
    if (operator !== "typeof" || !(name instanceof as.NamedTypeNode)) return undefined;
    const { node } = lookUp(this.sources, scope, partsOf(name.name)) ?? {};
    const value = node instanceof as.VariableDeclaration && has(node, "Const") && node.initializer;
    const digits = value ? textOf(value).replaceAll("_", "") : "";
    return /^\d+$/.test(digits) ? BigInt(digits) : undefined;
  }

  fromText(scope: Scope, text: string, place: Place, bindings?: Bindings): TypeRef {
    if (!this.parsed.has(text)) this.parsed.set(text, parseType(text));
    const node = this.parsed.get(text);
    if (node) return this.fromNode(scope, node, bindings, place);
    throw new BuildError("syntax", place, `"${text}" is not a type.`, "Write a type here.");
  }

  /** What core-support exports under this name. */
  coreExport(name: string, place: Place): Declared | undefined {
    if (!this.coreExports.has(name))
      this.coreExports.set(name, findExport(this.sources, this.support(place), name));
    return this.coreExports.get(name);
  }

  /** A type written with the names that core-support exports. */
  fromCore(text: string, place: Place): TypeRef {
    const exported = (ref: TypeRef): TypeRef => ({
      ...ref,
      declared: ref.name === "bigint" ? ref.declared : this.coreExport(ref.name, place),
      args: ref.args.map(exported),
    });
    return exported(this.fromText(topLevel(this.support(place)), text, place));
  }

  /** What an alias stands for, one step on. Nothing if `ref` is not an alias. */
  target(ref: TypeRef): TypeRef | undefined {
    const { declared } = ref;
    if (!(declared?.node instanceof as.TypeDeclaration)) return undefined;
    const target = this.fromNode(declared, declared.node.type, bindingsOf(ref));
    return { ...target, nullable: target.nullable || ref.nullable };
  }

  /** The type that the compiler sees behind any aliases. */
  concrete(ref: TypeRef, depth = 0, alias = ref.name): TypeRef {
    if (depth > MAX_ALIAS_DEPTH) {
      throw new BuildError(
        "not-encodable",
        ref.place,
        `The alias ${alias} leads back to itself.`,
        "Make it an interface or a class, with a field for the rest.",
      );
    }
    const target = this.target(ref);
    if (target) return this.concrete(target, depth + 1, ref.name);
    return { ...ref, args: ref.args.map((arg) => this.concrete(arg, depth + 1, alias)) };
  }

  /** Equal for two references exactly when the compiler takes them as one type. */
  identity(ref: TypeRef): string {
    return identityOf(this, ref);
  }

  /** As `identity`, but an alias that changes the encoding, such as `Compact`, counts. */
  encodingKey(ref: TypeRef): string {
    this.concrete(ref);
    const target = this.plainTarget(ref);
    return target ? this.encodingKey(target) : keyOf(ref).replace(/\bboolean\b/g, "bool");
  }

  /** What an alias stands for, if it has no tag that adds to it. */
  plainTarget(ref: TypeRef): TypeRef | undefined {
    if (!(ref.declared?.node instanceof as.TypeDeclaration) || builtinOf(ref.declared))
      return undefined;
    const docs = docsOf(ref.declared);
    const isTagged = ["path", "length", "json"].some((tag) => docs.tag(tag) !== undefined);
    return isTagged ? undefined : this.target(ref);
  }

  /** Whether it is an interface that stands for a record, and not for what classes implement. */
  isData({ node }: Declared): boolean {
    if (!(node instanceof forms.DataInterface)) return false;
    const modules = this.sources.loaded().length;
    if (this.implemented?.modules !== modules)
      this.implemented = { modules, nodes: findImplemented(this) };
    return !this.implemented.nodes.has(node);
  }

  /** Whether `ref` is the core packages' type of this name. */
  isCore(ref: TypeRef, name: string): boolean {
    const { declared } = this.concrete(ref);
    return (
      declared?.node.name.text === name && declared.module.owner.name.startsWith("@subsembly/core-")
    );
  }

  /** The class that a class extends. */
  baseOf(ref: TypeRef): TypeRef | undefined {
    const { declared } = ref;
    if (!(declared?.node instanceof as.ClassDeclaration) || !declared.node.extendsType)
      return undefined;
    return this.concrete(this.fromNode(declared, declared.node.extendsType, bindingsOf(ref)));
  }

  /** The builtin that a class extends, if it extends one directly. */
  builtinBaseOf(ref: TypeRef): string | undefined {
    return builtinOf(this.baseOf(ref)?.declared);
  }

  private support(place: Place): Module {
    return this.sources.open(CORE_SUPPORT, this.sources.packages.project, PROJECT, place);
  }
}

export function refTo(declared: Declared, args: readonly TypeRef[] = []): TypeRef {
  const { name } = declared.node;
  return { name: name.text, declared, args, nullable: false, place: declared.module.at(name) };
}

/** Equal for two references that are written alike and name the same declarations. */
export function keyOf({ name, declared, args, nullable, form }: TypeRef): string {
  let head = declared ? `${declared.module.id}#${qualifiedName(declared)}` : name;
  if (form?.kind === "literal") head = literalText(form.value);
  if (form?.kind === "union") head = `${form.module.id}#|${args.map((it) => it.docs?.key).join()}`;
  if (form?.kind === "object") {
    const fields = form.properties.map(
      (it) =>
        `${JSON.stringify(it.name)}${it.isOptional ? "?" : ""}${it.docs.key}:${keyOf(it.type)}`,
    );
    head = `${form.module.id}#{${fields.join()}}`;
  }
  return `${head}<${args.map(keyOf).join()}>${nullable ? "?" : ""}`;
}

/** The type as the author would write it. */
export function describe(ref: TypeRef): string {
  const { name, args, nullable, form } = ref;
  const inner = args.map(describe);
  const [item] = args;
  const isPlainItem = item && !item.nullable && (!item.form || item.form.kind === "tuple");
  let text = args.length > 0 ? `${name}<${inner.join(", ")}>` : name;
  if (name === "Array" && args.length === 1 && isPlainItem) text = `${inner.join()}[]`;
  if (form) text = spellForm(ref, form, describe);
  return nullable ? `${text} | null` : text;
}

/** A spelt form on one line, with each of its parts as `spell` gives it. */
export function spellForm(
  { name, args }: TypeRef,
  form: SpeltForm,
  spell: (part: TypeRef) => string,
): string {
  switch (form.kind) {
    case "literal":
      return literalText(form.value);
    case "union":
      return args.map(spell).join(" | ");
    case "tuple":
      return `[${args.map(spell).join(", ")}]`;
    case "object": {
      const fields = form.properties.map(({ name: key, type, isOptional }) => {
        // The last member is the `undefined` that the question mark adds.
        const written = isOptional ? type.args.slice(0, -1) : [type];
        const label = /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
        return `${label}${isOptional ? "?" : ""}: ${written.map(spell).join(" | ")}`;
      });
      const own = fields.length > 0 ? [`{ ${fields.join("; ")} }`] : [];
      return [...args.map(spell), ...own].join(" & ") || "{}";
    }
    case "refused":
      return name;
  }
}

function literalText(value: string | boolean | bigint): string {
  return typeof value === "string" ? quote(value) : String(value);
}

/** The name that the metadata shows beside a field. A spelt form goes by that of its class twin. */
export function typeNameOf(ref: TypeRef): string {
  const { name, args, form } = ref;
  const present = args.filter((arg) => !absenceOf(arg));
  const [only, second] = present;
  const plain = (own: string, parts: readonly TypeRef[]): TypeRef => ({
    ...ref,
    name: own,
    form: undefined,
    args: parts.map((part) => ({
      ...part,
      name: typeNameOf(part),
      args: [],
      form: undefined,
      nullable: false,
    })),
  });
  if (!hasSpeltForm(ref)) return describe(ref);
  switch (form?.kind) {
    case undefined:
      return describe(plain(name === "bigint" ? "u128" : name, args));
    case "tuple": {
      const twin = ["Unit", undefined, "Pair", "Triple"][args.length];
      return describe(twin ? plain(twin, args) : plain(`(${args.map(typeNameOf).join(", ")})`, []));
    }
    case "union":
      if (!only || present.length === args.length) return "Enum";
      return `Option<${second ? "Enum" : typeNameOf(only)}>`;
    case "literal":
      return typeof form.value === "string" ? "Enum" : String(form.value);
    default:
      return "Struct";
  }
}

export function hasSpeltForm({ name, form, args }: TypeRef): boolean {
  return form !== undefined || name === "bigint" || args.some(hasSpeltForm);
}

export function typeParametersOf({ node }: Declared): string[] {
  const isGeneric = node instanceof as.ClassDeclaration || node instanceof as.TypeDeclaration;
  return (isGeneric ? (node.typeParameters ?? []) : []).map(({ name }) => name.text);
}

export function bindingsOf(ref: TypeRef): Bindings {
  const names = ref.declared ? typeParametersOf(ref.declared) : [];
  if (names.length === ref.args.length)
    return new Map(ref.args.map((arg, index) => [names[index] ?? "", arg]));
  const cause = `${ref.name} takes ${names.length} type argument${names.length === 1 ? "" : "s"}, and has ${ref.args.length}.`;
  throw new BuildError(
    "not-encodable",
    ref.place,
    cause,
    `Write ${ref.name}${names.length > 0 ? `<${names.join(", ")}>` : ""}.`,
  );
}
