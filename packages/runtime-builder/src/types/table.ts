// Derives the shape of each type that a runtime encodes, or says why it has none.
import { BuildError } from "../errors.js";
import { plainName, snakeCase, upperFirst } from "../names.js";
import type { Module } from "../source/module.js";
import { CORE_SUPPORT } from "../source/packages.js";
import { builtinOf, docsOf, type Declared } from "../source/scope.js";
import { as, has, isClass } from "../source/syntax.js";
import { findAdapter } from "./adapters.js";
import { readEnum, readLayout, readSubclasses, requireExported } from "./classes.js";
import { splitAbsence, structureOf, type Absence } from "./forms.js";
import { endlessNesting, MAX_KEY_LENGTH, MAX_NESTING } from "./identity.js";
import { requireNoFields } from "./inheritance.js";
import { readRecord, readTuple, readUnion, refuse } from "./records.js";
import {
  bindingsOf,
  describe,
  keyOf,
  typeParametersOf,
  type TypeRef,
  type TypeResolver,
} from "./reference.js";
import {
  minimumSize,
  ROLES,
  unwrapped,
  type Extent,
  type Form,
  type Primitive,
  type Shape,
} from "./shape.js";

const PRIMITIVES: readonly Primitive[] = [
  "bool",
  "string",
  "u8",
  "u16",
  "u32",
  "u64",
  "i8",
  "i16",
  "i32",
  "i64",
];
const MAX_BOUND = 2n ** 32n - 1n;
const MAX_FIXED_LENGTH = 65_536;

const ADVICE: Readonly<Record<string, string>> = {
  number: "Use an integer type with a size, such as u32 or u64.",

  f32: "Use an integer type, or FixedU128 or Perbill for a fraction.",
  f64: "Use an integer type, or FixedU128 or Perbill for a fraction.",
  Map: "Use a StorageMap, or an array of pairs.",
  Record: "Use a StorageMap, an array of pairs, or an interface that names each field.",
  Set: "Use a StorageMap, or an array.",
  Uint8Array: "Use Bytes.",
  ...Object.fromEntries(
    ["Partial", "Required", "Pick", "Omit"].map((name) => [name, "Write the fields out."]),
  ),
};

export class TypeTable {
  private readonly shapes = new Map<string, Shape>();
  private readonly lists: Shape[] = [];
  private nesting = 0;
  /** Set while a type that grows without end is unwound, so that its other branches are not followed. */
  private isEndless = false;
  /** What a record or a union that is written in place is called: the field that holds it. */
  private hint = "Value";

  constructor(
    readonly resolver: TypeResolver,
    /** The path of the module that a type with no `@path` belongs to. */
    private readonly homeOf: (module: Module) => readonly string[],
  ) {}

  /**
   * `hint` names the types inside `ref` that have no name of their own. A type that has no shape is
   * recorded as a fault, and a stand-in lets the search for others go on.
   */
  shapeOf(ref: TypeRef, hint = this.hint): Shape {
    const { faults } = this.resolver.sources;
    const outer = this.hint;
    this.hint = hint;
    this.nesting++;
    const shape = this.isEndless ? undefined : faults.attempt(() => this.derive(ref));
    this.hint = outer;
    if (--this.nesting === 0) {
      faults.each(this.lists.splice(0), checkItemSize);
      this.isEndless = false;
    }
    return shape ?? standIn(ref);
  }

  /** The shape of a type that need not have one. */
  shapeIfEncodable(ref: TypeRef): Shape | undefined {
    // A refusal leaves stand-ins behind, so the trial has a table of its own.
    const trial = (): unknown => new TypeTable(this.resolver, this.homeOf).shapeOf(ref);
    return this.resolver.sources.faults.apart(trial).length === 0 ? this.shapeOf(ref) : undefined;
  }

  private derive(ref: TypeRef): Shape {
    const key = keyOf(ref);
    const known = this.shapes.get(key);
    if (known) return known;
    const alias = this.plainAliasTarget(ref);
    if (alias) {
      this.hint = ref.declared?.node.name.text ?? this.hint;
      return this.derive(alias);
    }
    this.isEndless = this.nesting > MAX_NESTING || key.length > MAX_KEY_LENGTH;
    if (this.isEndless) throw endlessNesting(ref);

    // The entry is there before its form is, so that a recursive type finds itself.
    const shape = bare(ref, { kind: "era" });
    this.shapes.set(key, shape);
    const form = this.resolver.sources.faults.attempt(() => this.formOf(shape));
    Object.assign(shape, form ? { form } : standIn(ref));
    if (form?.kind === "list") this.lists.push(shape);
    // Each place that spells such a type is a mistake of its own.
    if (!form) this.shapes.delete(key);
    return shape;
  }

  /** What an alias stands for, if the alias adds nothing to it. It gives a record or a union its name. */
  private plainAliasTarget(ref: TypeRef): TypeRef | undefined {
    this.resolver.concrete(ref);
    const target = this.resolver.plainTarget(ref);
    return target && this.isNameable({ ...ref, nullable: false }) ? undefined : target;
  }

  /** Whether it declares a record or a union that cannot be absent. */
  private isNameable(ref: TypeRef): boolean {
    const { resolver } = this;
    const kind = (resolver.target(ref) ?? structureOf(resolver, ref)).form?.kind;
    return (
      (kind === "object" || kind === "union") && splitAbsence(resolver, ref).absences.length === 0
    );
  }

  private formOf(shape: Shape): Form {
    const { ref } = shape;
    if (ref.form?.kind === "refused")
      throw new BuildError("not-encodable", ref.place, ref.form.cause, ref.form.fix);
    if (ref.nullable || ref.form?.kind === "union") {
      const { absences, present } = splitAbsence(this.resolver, ref);
      if (absences.length > 0) return this.optional(shape, absences, present);
    }
    if (ref.form?.kind === "tuple") return { kind: "tuple", layout: readTuple(this, ref) };
    if (ref.form) {
      const name = upperFirst(this.hint.replace(/^[^A-Za-z]+|\W/g, ""));
      Object.assign(shape, { path: [...this.homeOf(ref.form.module), name], isPathDerived: true });
      return this.structuralForm(ref, name);
    }
    if (!ref.declared) return this.languageForm(ref);
    bindingsOf(ref);
    const builtin = builtinOf(ref.declared);
    if (builtin) return this.builtinForm(shape, builtin);
    const adapted = findAdapter(this.resolver, ref);
    if (adapted)
      return { kind: "adapted", inner: this.shapeOf(adapted.plain), adapter: adapted.adapter };
    this.describe(shape, ref.declared);
    return this.declaredForm(ref, ref.declared);
  }

  private optional(shape: Shape, absences: readonly Absence[], present: TypeRef[]): Form {
    const { ref } = shape;
    const [first, second] = present;
    if (absences.length > 1) {
      const fix = "Keep one of the two. An optional field or parameter is undefined already.";
      refuse(ref, "both null and undefined would be encoded as None", fix);
    }
    if (!first) refuse(ref, "it never has a value", "Add the type of the value.");
    const form = structureOf(this.resolver, ref).form;
    const rest = second
      ? { ...ref, name: "union", declared: undefined, args: present, nullable: false, form }
      : first;
    return this.option(shape, rest, absences[0]);
  }

  private structuralForm(ref: TypeRef, name: string): Form {
    if (structureOf(this.resolver, ref).form?.kind !== "object") return readUnion(this, ref, name);
    return { kind: "struct", layout: readRecord(this, ref, name) };
  }

  private languageForm(ref: TypeRef): Form {
    const name = ref.name === "boolean" ? "bool" : ref.name;
    const primitive = PRIMITIVES.find((candidate) => candidate === name);
    if (primitive) return { kind: "primitive", primitive };
    const [item] = ref.args;
    if (name === "Array" && item) return { kind: "list", item: this.shapeOf(item) };
    const advice = Object.hasOwn(ADVICE, name) ? ADVICE[name] : undefined;
    if (advice) refuse(ref, "SCALE has no such type", advice);
    const cause = `${describe(ref)} cannot be encoded: it is not a SCALE type, and is not declared or imported here.`;
    const fix = this.resolver.coreExport(name, ref.place)
      ? `Import it from "${CORE_SUPPORT}".`
      : "Import it, or use integers, bool, string, Bytes, arrays, interfaces, unions, classes and enums.";
    throw new BuildError("not-encodable", ref.place, cause, fix, name);
  }

  private builtinForm(shape: Shape, builtin: string): Form {
    const { ref } = shape;
    const [first = ref, second = ref] = ref.args;
    const role = ROLES.find((candidate) => candidate === builtin);
    if (role) return { kind: "aggregate", role };
    switch (builtin) {
      case "topics":
        return { kind: "list", item: this.shapeOf(this.resolver.fromCore("H256", ref.place)) };
      case "u128":
        return { kind: "primitive", primitive: "u128" };
      case "bytes":
      case "extensions":
        return { kind: builtin };
      case "era":
        shape.path = ["sp_runtime", "generic", "era", "Era"];
        return { kind: "era" };
      case "tuple":
        return { kind: "tuple", layout: readLayout(this, ref, { isUnnamed: true }) };
      case "option":
        return this.option(shape, first, undefined);
      case "result": {
        const [ok, error] = [this.shapeOf(first), this.shapeOf(second)];
        Object.assign(shape, {
          path: ["Result"],
          params: [
            ["T", ok],
            ["E", error],
          ],
        });
        return { kind: "result", ok, error };
      }
      case "compact":
        return this.compact(first);
      case "boundedBytes":
        return this.bounded(
          shape,
          "BoundedVec",
          { ...ref, name: "u8", declared: undefined, args: [] },
          { kind: "bytes", bound: this.bound(first) },
        );
      case "boundedVec":
        return this.bounded(shape, "BoundedVec", first, {
          kind: "list",
          item: this.shapeOf(first),
          bound: this.bound(second),
        });
      case "weakBoundedVec":
        return this.bounded(shape, "WeakBoundedVec", first, {
          kind: "list",
          item: this.shapeOf(first),
        });
      default:
        refuse(
          ref,
          "it is not data",
          "Use integers, bool, string, Bytes, arrays, interfaces, unions, classes and enums.",
        );
    }
  }

  private declaredForm(ref: TypeRef, declared: Declared): Form {
    const { node } = declared;
    const length = docsOf(declared).number("length", MAX_FIXED_LENGTH);
    if (length === undefined && this.isNameable(ref))
      return this.structuralForm(ref, node.name.text);
    const target = this.resolver.target(ref);
    if (target)
      return { kind: "wrapper", inner: this.withLength(target, length), isSubclass: false };
    if (node instanceof as.EnumDeclaration)
      return { kind: "enum", variants: readEnum(declared, node) };
    if (node instanceof as.InterfaceDeclaration && node.members.length === 0)
      refuse(
        ref,
        "an interface with no fields says nothing of a value",
        "Give it fields, or use Unit.",
      );
    if (node instanceof as.InterfaceDeclaration) {
      const fix = "Use the class itself, or an interface of fields that no class implements.";
      refuse(
        ref,
        "an interface that has methods, or that a class implements, may be any class",
        fix,
      );
    }
    if (!isClass(node)) refuse(ref, "it is a value, and not a type", "Write a type here.");

    const base = this.resolver.baseOf(ref);
    if (base && builtinOf(base.declared) === "bytes") {
      requireExported(declared);
      requireNoFields(ref, declared);
      return { kind: "wrapper", inner: this.withLength(base, length), isSubclass: true };
    }
    const hasState = builtinOf(base?.declared) === "extension";
    if (base && !hasState)
      refuse(
        ref,
        `it extends ${base.name}`,
        `Use ${base.name} here, or make ${ref.name} a class with no base.`,
      );
    if (!has(node, "Abstract"))
      return { kind: "struct", layout: readLayout(this, ref, { hasState }) };
    const variants = readSubclasses(this, ref, declared);
    // A type that clients know by its path, such as Void, may have none on purpose.
    if (variants.length === 0 && !docsOf(declared).path()) {
      refuse(
        ref,
        "it has no variants",
        `Put its subclasses in "export namespace ${node.name.text}".`,
      );
    }
    return { kind: "union", variants };
  }

  /** Fills in what the metadata says of a declared type. */
  private describe(shape: Shape, declared: Declared): void {
    const { ref } = shape;
    const docs = docsOf(declared);
    const isAlias = declared.node instanceof as.TypeDeclaration && !this.isNameable(ref);
    shape.path =
      docs.path() ?? (isAlias ? [] : [...this.homeOf(declared.module), declared.node.name.text]);
    shape.isPathDerived = docs.path() === undefined;
    shape.docs = docs.lines;
    shape.json = docs.matching("json", /^(ss58|string)$/, '"ss58" or "string"') as Shape["json"];
    const tagged = docs.all("type_param").map((tag): Shape["params"][number] => {
      const [, name = "", type] = /^(\w*)\s*(.*)$/.exec(tag) ?? [];
      return [
        name,
        type ? this.shapeOf(this.resolver.fromText(declared, type, docs.place)) : undefined,
      ];
    });
    const own = typeParametersOf(declared).map((name, index): Shape["params"][number] => {
      const arg = ref.args[index];
      return [plainName(name), arg && !this.isBound(arg) ? this.shapeOf(arg) : undefined];
    });
    shape.params = [...own, ...tagged];
  }

  private option(shape: Shape, content: TypeRef, absence: Absence | undefined): Form {
    const inner = this.shapeOf(content);
    Object.assign(shape, { path: ["Option"], params: [["T", inner]] });
    return { kind: "option", inner, absence };
  }

  private compact(content: TypeRef): Form {
    const inner = this.shapeOf(content);
    const { form } = unwrapped(inner);
    const isUnsigned = form.kind === "primitive" && /^u\d/.test(form.primitive);
    const isUnit = form.kind === "tuple" && form.layout.fields.length === 0 && !form.layout.literal;
    if (isUnsigned || isUnit) return { kind: "compact", inner };
    refuse(
      content,
      "Compact takes an unsigned integer",
      "Use u8, u16, u32, u64 or u128, or drop Compact.",
    );
  }

  private bounded(shape: Shape, name: string, item: TypeRef, form: Form): Form {
    shape.path = ["bounded_collections", snakeCase(name), name];
    shape.params = [
      ["T", this.shapeOf(item)],
      ["S", undefined],
    ];
    return { kind: "wrapper", inner: this.anonymous(shape.ref, form), isSubclass: false };
  }

  private bound(ref: TypeRef): TypeRef {
    const concrete = this.resolver.concrete(ref);
    if (!this.isBound(concrete)) {
      const fix = `Write a number up to ${MAX_BOUND}, typeof a constant that is one, or a class that implements Bound.`;
      refuse(ref, "it stands where a limit is expected", fix);
    }
    if (concrete.declared) requireExported(concrete.declared);
    return concrete;
  }

  private isBound(ref: TypeRef): boolean {
    const { declared, form, nullable } = this.resolver.concrete(ref);
    if (form?.kind === "literal")
      return typeof form.value === "bigint" && form.value <= MAX_BOUND && !nullable;
    if (!declared || !isClass(declared.node)) return false;
    return (declared.node.implementsTypes ?? []).some((node) =>
      this.resolver.isCore(this.resolver.fromNode(declared, node), "Bound"),
    );
  }

  private withLength(ref: TypeRef, length: Extent["length"]): Shape {
    const shape = this.shapeOf(ref);
    if (length === undefined || shape.isStandIn) return shape;
    const { form } = shape;
    if (form.kind === "bytes" || form.kind === "list")
      return this.anonymous(ref, { ...form, length });
    refuse(ref, "only Bytes and arrays can have a @length", "Remove the tag.");
  }

  private anonymous(ref: TypeRef, form: Form): Shape {
    const shape = bare(ref, form);
    if (form.kind === "list") this.lists.push(shape);
    return shape;
  }
}

function bare(ref: TypeRef, form: Form): Shape {
  return { ref, path: [], params: [], docs: [], json: undefined, form };
}

function standIn(ref: TypeRef): Shape {
  return { ...bare(ref, { kind: "primitive", primitive: "u8" }), isStandIn: true };
}

/** With items of no bytes, nothing in the input would limit a vector's length. */
function checkItemSize({ ref, form }: Shape): void {
  if (form.kind !== "list" || form.length !== undefined || minimumSize(form.item) > 0) return;
  refuse(ref, "its items take no bytes", "Store a count instead.");
}
