// From a type as it is written to the type that asc works with.
import * as forms from "../../parse/nodes.js";
import { isNamed } from "../../parse/types.js";
import { as, isCore, lineageOf, LocalFlags, ReportMode } from "../../syntax.js";
import type { Lowering } from "../context.js";
import { homeOf, scratchFunction } from "../functions/synthetic.js";
import { localTypes } from "../names/model.js";
import type { Atom, FieldSpec } from "./data.js";
import { REFUSALS } from "../../parse/refusals.js";
import { computedType, UTILITIES } from "./computed.js";

type Bindings = Map<string, as.Type> | null | undefined;

/** Where a type is written. */
interface Site {
  readonly flow: as.Flow | null;
  readonly element: as.Element;
  readonly bindings: Bindings;
}

/** Stands in a declaration for a type that has been inferred. */
export class ResolvedType extends as.NamedTypeNode {
  constructor(
    readonly type: as.Type,
    range: as.Range,
  ) {
    super(as.Node.createSimpleTypeName(forms.HIDDEN, range), null, false, range);
  }
}

const MAX_DEPTH = 100;
const NO_NUMBERS: forms.Refusal = {
  cause: "A number's size must be known, so a union cannot list numbers.",
  fix: "Use an integer type such as u8, an enum, or a union of strings.",
};
const UNKNOWN_UTILITY = /^(ReturnType|Parameters|InstanceType|Awaited)$/;

export function resolveTypes(cx: Lowering): void {
  const { resolver } = cx.compiler;
  const stock = resolver.resolveType.bind(resolver);
  /** A record is entered here before its fields are resolved, and gets a shell if one leads back. */
  const records = new Map<as.Node, Map<string, { type?: as.Type; shell?: as.Type }>>();
  let depth = 0;

  const resolve = (node: as.TypeNode, { flow, element, bindings }: Site): as.Type | null =>
    resolver.resolveType(node, flow, element, bindings);
  const refuse = (node: as.Node, refusal: forms.Refusal): null => {
    cx.report(node, refusal);
    return null;
  };

  function object(node: forms.ObjectType, site: Site): as.Type | null {
    const byBindings = records.get(node) ?? new Map<string, { type?: as.Type; shell?: as.Type }>();
    records.set(node, byBindings);
    const key = [...(site.bindings ?? [])].filter(([name]) => name !== "this").join();
    const known = byBindings.get(key);
    if (known) return known.type ?? (known.shell ??= cx.types.shell());
    const entry: { type?: as.Type; shell?: as.Type } = {};
    byBindings.set(key, entry);

    const fields = new Map<string, FieldSpec>();
    let isWhole = true;
    for (const base of node.parts) {
      const type = resolve(base, site);
      const record = type && cx.types.recordOf(type);
      record?.fields.forEach((it) => fields.set(it.name, it));
      if (record && record.fields.length > 0) continue;
      isWhole = false;
      const cause =
        "Only an object type that does not refer back to this one can be extended or joined with &.";
      if (type) refuse(base, { cause, fix: "Write the fields out." });
    }
    for (const { name, type: written, isOptional } of node.fields) {
      const type = written && resolve(written, site);
      const isConstant = written instanceof forms.LiteralType && typeof written.value !== "string";
      const constant = isConstant ? (written.value as boolean | bigint) : undefined;
      if (type === as.Type.void)
        refuse(name, { cause: "A field cannot be void.", fix: "Remove it." });
      if (!type || type === as.Type.void) isWhole = false;
      else fields.set(name.text, { name: name.text, type, isOptional, constant });
    }
    if (isWhole) return (entry.type = cx.types.record([...fields.values()], false, entry.shell));
    byBindings.delete(key);
    return null;
  }

  function union(node: forms.UnionType, site: Site): as.Type | null {
    const atoms: Atom[] = [];
    for (const part of node.parts) {
      if (part instanceof forms.LiteralType && typeof part.value === "bigint")
        return refuse(node, NO_NUMBERS);
      const type = resolve(part, site);
      if (!type) return null;
      atoms.push(...(type === as.Type.void ? ["undefined" as const] : cx.types.atomsOf(type)));
    }
    if (canShareType(cx, atoms)) return cx.types.fromAtoms(atoms);
    return refuse(node, {
      cause:
        "A union can hold strings, or objects of your own, and then undefined or null. This one mixes other types.",
      fix: 'Give each case a kind, as in { kind: "Id"; id: u32 } | { kind: "Name"; name: string }.',
    });
  }

  /** The bindings of a declaration's own type parameters. */
  function apply(
    parameters: as.TypeParameterNode[] | null,
    node: as.NamedTypeNode,
    site: Site,
  ): Map<string, as.Type> | null {
    const bindings = new Map(site.bindings);
    const given = resolver.resolveTypeArguments(
      parameters ?? [],
      node.typeArguments,
      site.flow,
      site.element,
      bindings,
      node,
    );
    return given && bindings;
  }

  /** Nothing where asc knows the name. */
  function named(node: as.NamedTypeNode, site: Site): as.Type | null | undefined {
    const { text } = node.name.identifier;
    if (!node.name.next && site.bindings?.has(text)) return undefined;
    const local = localTypes.get(node);
    if (local) {
      const own = local.typeParameters ? apply(local.typeParameters, node, site) : new Map();
      const bindings = own && new Map([...(site.bindings ?? []), ...own]);
      return bindings && labelled(resolve(local.type, { ...site, bindings }), node);
    }
    if (isNamed(node, "undefined")) return cx.types.optional(cx.types.never, true);
    if (isNamed(node, "null")) return cx.types.never.asNullable();
    const found = resolver.resolveTypeName(node.name, site.flow, site.element, ReportMode.Swallow);
    if (!found && text === "never") return cx.types.never;
    if (!found && (text === "bigint" || text === "u128")) return cx.types.u128;
    if (!found && (Object.hasOwn(UTILITIES, text) || UNKNOWN_UTILITY.test(text))) {
      const [first, second] = (node.typeArguments ?? []).map((it) => resolve(it, site));
      if (first === null || second === null) return null;
      const refusal = text === "Record" ? REFUSALS.openRecord : REFUSALS.computedType;
      return (first && UTILITIES[text]?.(cx.types, first, second)) ?? refuse(node, refusal);
    }
    const alias = found?.shadowType ?? found;
    if (alias instanceof as.TypeDefinition && cx.session.isLowered(alias.declaration)) {
      const own = apply(alias.typeParameterNodes, node, site);
      return (
        own &&
        labelled(
          resolve(alias.typeNode, { flow: null, element: alias.parent, bindings: own }),
          node,
        )
      );
    }
    if (!(found instanceof as.InterfacePrototype) || !isData(cx, found)) return undefined;
    const bindings = apply(found.typeParameterNodes, node, site);
    const { shape } = found.declaration as forms.DataInterface;
    return (
      bindings && labelled(resolve(shape, { flow: null, element: found.parent, bindings }), node)
    );
  }

  function labelled(type: as.Type | null, node: as.NamedTypeNode): as.Type | null {
    if (type && !node.hasTypeArguments) cx.types.name(type, node.name.identifier.text);
    return type;
  }

  function form(node: as.NamedTypeNode, site: Site): as.Type | null | undefined {
    if (node instanceof ResolvedType) return node.type;
    if (node instanceof forms.ComputedType) {
      const type = computedType(cx, node, homeOf(site.element), (part) => resolve(part, site));
      if (type !== undefined) return type;
    }
    if (node instanceof forms.RefusedType) return refuse(node, node.refusal);
    if (node instanceof forms.ObjectType) return object(node, site);
    if (node instanceof forms.UnionType) return union(node, site);
    if (node instanceof forms.PredicateType) return node.isAssertion ? as.Type.void : as.Type.bool;
    if (node instanceof forms.LiteralType) {
      if (typeof node.value === "string") return cx.types.strings([node.value]);
      return typeof node.value === "boolean" ? as.Type.bool : as.Type.i32;
    }
    if (node instanceof forms.TupleType) {
      const items = node.parts.map((it) => resolve(it, site));
      return items.every((it) => it !== null) ? cx.types.tuple(items) : null;
    }
    if (!(node instanceof forms.InferredType)) return named(node, site);
    const { flow } = scratchFunction(cx, site.element, site.bindings);
    const { value, earlier = [], isFixed } = node.source();
    if (isFixed && value instanceof as.StringLiteralExpression)
      return cx.types.strings([value.value]);
    for (const { name, type: written } of earlier) {
      const local = flow.addScopedLocal(name.text, resolve(written, site) ?? as.Type.i32);
      flow.setLocalFlag(local.index, LocalFlags.Initialized);
    }
    const type = cx.inFlow(flow, () => cx.typeOf(value));
    if (type && cx.types.present(cx.types.itemOf(type) ?? type) !== cx.types.never)
      return cx.types.widened(type);
    return refuse(node, {
      cause: "Its first value does not tell its type.",
      fix: "Write the type.",
    });
  }

  // Types and values have separate names, so `function Parcel()` does not hide the type Parcel.
  const stockName = resolver.resolveTypeName.bind(resolver);
  resolver.resolveTypeName = (name, flow, element, mode): as.Element | null => {
    let home = element;
    if (cx.session.isLowered(name) && !name.next)
      while (home.parent !== home && isOnlyValue(home.lookup(name.identifier.text, true)))
        home = home.parent;
    return stockName(name, flow, home, mode);
  };

  resolver.resolveType = (node, flow, element, bindings, mode): as.Type | null => {
    if (!cx.isReady || !cx.session.isLowered(node))
      return stock(node, flow, element, bindings, mode);
    if (depth > MAX_DEPTH) {
      const fix =
        "Let it refer to itself through a field of an object type, with the same type arguments.";
      return refuse(node, { cause: "This type leads back to itself without end.", fix });
    }
    const { isNullable } = node;
    depth++;
    // asc refuses a type that holds itself, and a number that may be null.
    Object.assign(node, { currentlyResolving: false, isNullable: false });
    try {
      const site = { flow, element, bindings };
      let type = node instanceof as.NamedTypeNode ? form(node, site) : undefined;
      if (type === undefined) type = stock(node, flow, element, bindings, mode);
      return type && isNullable ? cx.types.optional(type, false, true) : type;
    } finally {
      node.isNullable = isNullable;
      depth--;
    }
  };
}

function isOnlyValue(element: as.Element | null): boolean {
  const isValue = element instanceof as.FunctionPrototype || element instanceof as.Global;
  return isValue && !element.shadowType;
}

const implemented = new WeakMap<as.Program, Set<as.ClassPrototype>>();

/** Whether an interface is an object type. One that a class implements stays asc's own. */
export function isData(cx: Lowering, prototype: as.ClassPrototype): boolean {
  if (!(prototype.declaration instanceof forms.DataInterface)) return false;
  let all = implemented.get(cx.program);
  if (!all) {
    const classes = [...cx.program.elementsByName.values()].filter(
      (it): it is as.ClassPrototype =>
        it instanceof as.ClassPrototype && !(it.declaration instanceof forms.DataInterface),
    );
    all = new Set(classes.flatMap((it) => [it, ...(it.interfacePrototypes ?? [])]));
    for (const { basePrototype } of all) if (basePrototype) all.add(basePrototype);
    implemented.set(cx.program, all);
  }
  return !all.has(prototype);
}

/** Whether a value of any of them can be told from the others. */
export function canShareType({ types, session }: Lowering, atoms: readonly Atom[]): boolean {
  const members = [...new Set(atoms.filter((it) => typeof it !== "string"))];
  if (members.length < 2) return true;
  if (members.every((it) => it === types.string || types.stringsOf(it))) return true;
  // Many of the framework's values lie in static memory, or under another class's id.
  return members.every((it) => {
    const own = it.getClass();
    if (types.formOf(it) || !own) return types.recordOf(it) !== undefined;
    const lineage = lineageOf(own);
    const isVariant = own.prototype.parent instanceof as.ClassPrototype;
    const isAuthored = !session.rulesOf(own.declaration).isTrusted;
    return (isAuthored || isVariant) && !lineage.some((base) => isCore(base, "Bytes"));
  });
}
