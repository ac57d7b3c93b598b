// A type as the author wrote it, with each name followed to its declaration.
import { BuildError, type Place } from "../errors.js";
import type { Module } from "../source/module.js";
import { CORE_SUPPORT, PROJECT } from "../source/packages.js";
import {
  builtinOf,
  findExport,
  lookUp,
  qualifiedName,
  topLevel,
  type Declared,
  type Scope,
} from "../source/scope.js";
import type { Sources } from "../source/sources.js";
import { as, parseType, partsOf, textOf } from "../source/syntax.js";

export interface TypeRef {
  readonly name: string;
  /** Absent for what is built into the language, such as `u32` and `Array`. */
  readonly declared: Declared | undefined;
  readonly args: readonly TypeRef[];
  readonly nullable: boolean;
  readonly place: Place;
}

/** What each type parameter in scope stands for. */
export type Bindings = ReadonlyMap<string, TypeRef>;

const MAX_ALIAS_DEPTH = 64;

export class TypeResolver {
  private readonly coreExports = new Map<string, Declared | undefined>();

  constructor(readonly sources: Sources) {}

  /** `place` overrides the node's own, for a node that was parsed on its own. */
  fromNode(
    scope: Scope,
    node: as.TypeNode,
    bindings: Bindings = new Map(),
    place?: Place,
  ): TypeRef {
    const here = place ?? scope.module.at(node);
    if (!(node instanceof as.NamedTypeNode)) {
      return { name: textOf(node), declared: undefined, args: [], nullable: false, place: here };
    }
    const parts = partsOf(node.name);
    const name = parts.join(".");
    const bound = bindings.get(name);
    if (bound) return { ...bound, nullable: bound.nullable || node.isNullable };
    const args = (node.typeArguments ?? []).map((arg) =>
      this.fromNode(scope, arg, bindings, place),
    );
    return {
      name,
      declared: lookUp(this.sources, scope, parts),
      args,
      nullable: node.isNullable,
      place: here,
    };
  }

  fromText(scope: Scope, text: string, place: Place, bindings?: Bindings): TypeRef {
    const node = parseType(text);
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
      declared: this.coreExport(ref.name, place),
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
        "Make it a class.",
      );
    }
    const target = this.target(ref);
    if (target) return this.concrete(target, depth + 1, ref.name);
    return { ...ref, args: ref.args.map((arg) => this.concrete(arg, depth + 1, alias)) };
  }

  /** Equal for two references exactly when the compiler takes them as one type. */
  identity(ref: TypeRef): string {
    return keyOf(this.concrete(ref)).replace(/\bboolean\b/g, "bool");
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
export function keyOf({ name, declared, args, nullable }: TypeRef): string {
  const head = declared ? `${declared.module.id}#${qualifiedName(declared)}` : name;
  return `${head}<${args.map(keyOf).join()}>${nullable ? "?" : ""}`;
}

/** The type as the author would write it. */
export function describe({ name, args, nullable }: TypeRef): string {
  const inner = args.map(describe);
  const suffix = nullable ? " | null" : "";
  if (name === "Array" && args.length === 1 && !args[0]?.nullable)
    return `${inner.join()}[]${suffix}`;
  return (args.length > 0 ? `${name}<${inner.join(", ")}>` : name) + suffix;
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
