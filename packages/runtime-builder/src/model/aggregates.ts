// The types with one member for each pallet instance: calls, events, errors and the rest.
import { placeOfFile } from "../errors.js";
import type { Method, Named, Parameter } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import { plainName, snakeCase, upperFirst } from "../names.js";
import { readClassVariants, readSubclasses, requireDistinctFields } from "../types/classes.js";
import { hasSpeltForm, typeNameOf, type TypeRef } from "../types/reference.js";
import type { Field, Member, Role, Variant } from "../types/shape.js";
import type { TypeTable } from "../types/table.js";
import type { Instance } from "./instances.js";

/** FRAME's name for each aggregate, and for a pallet's part of it. Clients match on them. */
export const ROLE_NAMES: Readonly<Record<Role, readonly [outer: string, inner: string]>> = {
  call: ["RuntimeCall", "Call"],
  event: ["RuntimeEvent", "Event"],
  error: ["RuntimeError", "Error"],
  holdReason: ["RuntimeHoldReason", "HoldReason"],
  freezeReason: ["RuntimeFreezeReason", "FreezeReason"],
  origin: ["OriginCaller", "Origin"],
  task: ["RuntimeTask", "Task"],
};

/** The instance's part of an aggregate. It may have no variants. */
export function memberOf(table: TypeTable, instance: Instance, role: Role): Member {
  const { name, index, fragment } = instance;
  if (role === "origin" && name === "System") {
    const origin = table.resolver.fromCore("Origin", placeOfFile(instance.config.from));
    const variants = origin.declared ? readSubclasses(table, origin, origin.declared) : [];
    return { name: "system", index, path: ["frame_support", "dispatch", "RawOrigin"], variants };
  }
  return {
    name,
    index,
    path: [...fragment.path, "pallet", ROLE_NAMES[role][1]],
    variants: variantsOf(table, instance, role),
  };
}

export function fieldsOf(
  table: TypeTable,
  source: SourceRoot,
  method: Method,
  params: readonly Parameter[] = method.params,
): Field[] {
  const fields = source.faults.each(params, ({ name, type }) => {
    const ref = source.typeOf(method, type);
    return {
      property: name,
      name: snakeCase(name),
      shape: table.shapeOf(ref, method.name + upperFirst(plainName(name))),
      typeName: (hasSpeltForm(ref) ? typeNameOf(ref) : type.text).replace(/^Compact<(.*)>$/, "$1"),
      place: source.placeOf({ file: method.file, at: type.at }),
      docs: [],
    };
  });
  source.faults.attempt(() => requireDistinctFields(fields));
  return fields;
}

export function classOf(source: SourceRoot, named: Named): TypeRef {
  return source.typeOf(named, { text: named.name, at: named.at });
}

function variantsOf(table: TypeTable, { source, fragment }: Instance, role: Role): Variant[] {
  const variant = (method: Method, index: number, params?: readonly Parameter[]): Variant => ({
    name: method.label,
    index,
    docs: method.docs,
    fields: fieldsOf(table, source, method, params),
  });
  const inOrder = (methods: readonly Method[]): Variant[] =>
    methods.map((method, index) => variant(method, index));
  const classes = (all: readonly Named[]): TypeRef[] => all.map((named) => classOf(source, named));
  switch (role) {
    case "call":
      return fragment.calls.map((call) => variant(call, call.index));
    case "event":
      return fragment.events.map((event, index) =>
        variant(event, index, event.params.slice(event.hasTopics ? 1 : 0)),
      );
    case "error":
      return inOrder(fragment.errors);
    case "holdReason":
      return inOrder(fragment.holdReasons);
    case "freezeReason":
      return inOrder(fragment.freezeReasons);
    case "origin":
      return readClassVariants(table, classes(fragment.origins), "index");
    case "task":
      return readClassVariants(table, classes(fragment.tasks), "task_index");
  }
}
