// Gives each type that a runtime encodes one shape, also if it holds itself or has a mistake.
import { BuildError } from "../errors.js";
import { upperFirst } from "../names.js";
import type { Module } from "../source/module.js";
import { builtinOf } from "../source/scope.js";
import { findAdapter } from "./adapters.js";
import { builtinForm, languageForm, optionalForm } from "./builtins.js";
import { declaredForm, describeDeclared, isNameable } from "./declared.js";
import { splitAbsence } from "./forms.js";
import { endlessNesting, MAX_KEY_LENGTH, MAX_NESTING } from "./identity.js";
import { readTuple, refuse, structuralForm } from "./records.js";
import { bindingsOf, keyOf, type TypeRef, type TypeResolver } from "./reference.js";
import { minimumSize, type Form, type Shape } from "./shape.js";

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
    readonly homeOf: (module: Module) => readonly string[],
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

  /** A shape that no type names, such as the list inside a bounded vector. */
  anonymous(ref: TypeRef, form: Form): Shape {
    const shape = bare(ref, form);
    if (form.kind === "list") this.lists.push(shape);
    return shape;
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

  /** What an alias stands for, if it adds nothing. An alias of a record or a union adds its name. */
  private plainAliasTarget(ref: TypeRef): TypeRef | undefined {
    this.resolver.concrete(ref);
    const target = this.resolver.plainTarget(ref);
    return target && isNameable(this.resolver, { ...ref, nullable: false }) ? undefined : target;
  }

  private formOf(shape: Shape): Form {
    const { ref } = shape;
    if (ref.form?.kind === "refused")
      throw new BuildError("not-encodable", ref.place, ref.form.cause, ref.form.fix);
    if (ref.nullable || ref.form?.kind === "union") {
      const { absences, present } = splitAbsence(this.resolver, ref);
      if (absences.length > 0) return optionalForm(this, shape, absences, present);
    }
    if (ref.form?.kind === "tuple") return { kind: "tuple", layout: readTuple(this, ref) };
    if (ref.form) {
      const name = upperFirst(this.hint.replace(/^[^A-Za-z]+|\W/g, ""));
      Object.assign(shape, { path: [...this.homeOf(ref.form.module), name], isPathDerived: true });
      return structuralForm(this, ref, name);
    }
    if (!ref.declared) return languageForm(this, ref);
    bindingsOf(ref);
    const builtin = builtinOf(ref.declared);
    if (builtin) return builtinForm(this, shape, builtin);
    const adapted = findAdapter(this.resolver, ref);
    if (adapted)
      return { kind: "adapted", inner: this.shapeOf(adapted.plain), adapter: adapted.adapter };
    describeDeclared(this, shape, ref.declared);
    return declaredForm(this, ref, ref.declared);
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
