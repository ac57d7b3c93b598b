// Derives the shape of each type that a runtime encodes, or says why it has none.
import { BuildError } from "../errors.js";
import { plainName, snakeCase } from "../names.js";
import { builtinOf, docsOf, type Declared } from "../source/scope.js";
import { as, has, isClass } from "../source/syntax.js";
import { findAdapter } from "./adapters.js";
import { readEnum, readLayout, readSubclasses, requireExported } from "./classes.js";
import { requireNoFields } from "./inheritance.js";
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
/** Generic types that nest deeper than this are taken to grow without end. */
const MAX_NESTING = 100;
const MAX_KEY_LENGTH = 20_000;
const MAX_FIXED_LENGTH = 65_536;

const ADVICE: Readonly<Record<string, string>> = {
  number: "Use an integer type with a size, such as u32 or u64.",
  bigint: "Use u64 or u128.",
  f32: "Use an integer type, or FixedU128 or Perbill for a fraction.",
  f64: "Use an integer type, or FixedU128 or Perbill for a fraction.",
  Map: "Use a StorageMap, or an array of Pair.",
  Set: "Use a StorageMap, or an array.",
  Uint8Array: "Use Bytes.",
};

export class TypeTable {
  private readonly shapes = new Map<string, Shape>();
  private readonly lists: Shape[] = [];
  private nesting = 0;

  constructor(
    readonly resolver: TypeResolver,
    /** The path of the module that a type with no `@path` belongs to. */
    private readonly homeOf: (declared: Declared) => readonly string[],
  ) {}

  shapeOf(ref: TypeRef): Shape {
    const key = keyOf(ref);
    const known = this.shapes.get(key);
    if (known) return known;
    const alias = this.plainAliasTarget(ref);
    if (alias) return this.shapeOf(alias);
    if (++this.nesting > MAX_NESTING || key.length > MAX_KEY_LENGTH) {
      refuse(
        { ...ref, args: [], nullable: false },
        "it nests without end",
        "Let it refer to itself with the same type arguments.",
      );
    }

    // The entry is there before its form is, so that a recursive type finds itself.
    const shape: Shape = {
      ref,
      path: [],
      params: [],
      docs: [],
      json: undefined,
      form: { kind: "era" },
    };
    this.shapes.set(key, shape);
    shape.form = this.formOf(shape);
    if (shape.form.kind === "list") this.lists.push(shape);
    if (--this.nesting === 0) this.lists.splice(0).forEach(checkItemSize);
    return shape;
  }

  /** The shape of a type that need not have one. */
  shapeIfEncodable(ref: TypeRef): Shape | undefined {
    try {
      // A refusal leaves half-made shapes behind, so the trial has a table of its own.
      new TypeTable(this.resolver, this.homeOf).shapeOf(ref);
    } catch (error) {
      if (error instanceof BuildError) return undefined;
      throw error;
    }
    return this.shapeOf(ref);
  }

  /** What an alias stands for, if the alias adds nothing to it. */
  private plainAliasTarget(ref: TypeRef): TypeRef | undefined {
    this.resolver.concrete(ref);
    if (!ref.declared || builtinOf(ref.declared)) return undefined;
    const docs = docsOf(ref.declared);
    if (["path", "length", "json"].some((tag) => docs.tag(tag) !== undefined)) return undefined;
    return this.resolver.target(ref);
  }

  private formOf(shape: Shape): Form {
    const { ref } = shape;
    if (ref.nullable) return this.option(shape, { ...ref, nullable: false }, true);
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

  private languageForm(ref: TypeRef): Form {
    const name = ref.name === "boolean" ? "bool" : ref.name;
    const primitive = PRIMITIVES.find((candidate) => candidate === name);
    if (primitive) return { kind: "primitive", primitive };
    const [item] = ref.args;
    if (name === "Array" && item) return { kind: "list", item: this.shapeOf(item) };
    const advice = Object.hasOwn(ADVICE, name) ? ADVICE[name] : undefined;
    if (advice) refuse(ref, "SCALE has no such type", advice);
    refuse(
      ref,
      "it is not a SCALE type, and is not declared or imported here",
      "Import it, or use integers, bool, string, Bytes, arrays, classes and enums.",
    );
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
        return this.option(shape, first, false);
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
          "Use integers, bool, string, Bytes, arrays, classes and enums.",
        );
    }
  }

  private declaredForm(ref: TypeRef, declared: Declared): Form {
    const { node } = declared;
    const length = docsOf(declared).number("length", MAX_FIXED_LENGTH);
    const target = this.resolver.target(ref);
    if (target)
      return { kind: "wrapper", inner: this.withLength(target, length), isSubclass: false };
    if (node instanceof as.EnumDeclaration)
      return { kind: "enum", variants: readEnum(declared, node) };
    if (!isClass(node))
      refuse(ref, "it is not a class, an enum or an alias", "Declare it as a class.");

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
    const isAlias = declared.node instanceof as.TypeDeclaration;
    shape.path =
      docs.path() ?? (isAlias ? [] : [...this.homeOf(declared), declared.node.name.text]);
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

  private option(shape: Shape, content: TypeRef, isNullable: boolean): Form {
    const inner = this.shapeOf(content);
    Object.assign(shape, { path: ["Option"], params: [["T", inner]] });
    return { kind: "option", inner, isNullable };
  }

  private compact(content: TypeRef): Form {
    const inner = this.shapeOf(content);
    const { form } = unwrapped(inner);
    const isUnsigned = form.kind === "primitive" && /^u\d/.test(form.primitive);
    if (isUnsigned || (form.kind === "tuple" && form.layout.fields.length === 0))
      return { kind: "compact", inner };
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
    if (!concrete.declared || !this.isBound(concrete)) {
      refuse(ref, "it stands where a limit is expected", "Name a class that implements Bound.");
    }
    requireExported(concrete.declared);
    return concrete;
  }

  private isBound(ref: TypeRef): boolean {
    const { declared } = this.resolver.concrete(ref);
    if (!declared || !isClass(declared.node)) return false;
    return (declared.node.implementsTypes ?? []).some((node) =>
      this.resolver.isCore(this.resolver.fromNode(declared, node), "Bound"),
    );
  }

  private withLength(ref: TypeRef, length: Extent["length"]): Shape {
    const shape = this.shapeOf(ref);
    if (length === undefined) return shape;
    const { form } = shape;
    if (form.kind === "bytes" || form.kind === "list")
      return this.anonymous(ref, { ...form, length });
    refuse(ref, "only Bytes and arrays can have a @length", "Remove the tag.");
  }

  private anonymous(ref: TypeRef, form: Form): Shape {
    const shape: Shape = { ref, path: [], params: [], docs: [], json: undefined, form };
    if (form.kind === "list") this.lists.push(shape);
    return shape;
  }
}

/** With items of no bytes, nothing in the input would limit a vector's length. */
function checkItemSize({ ref, form }: Shape): void {
  if (form.kind !== "list" || form.length !== undefined || minimumSize(form.item) > 0) return;
  refuse(ref, "its items take no bytes", "Store a count instead.");
}

function refuse(ref: TypeRef, cause: string, fix: string): never {
  throw new BuildError(
    "not-encodable",
    ref.place,
    `${describe(ref)} cannot be encoded: ${cause}.`,
    fix,
  );
}
