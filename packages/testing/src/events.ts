// Finds a block's events by name, so that a misspelt one is an error and not an empty list.
import { AssertionError } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import { named, variantName, type Case, type Metadata } from "@subsembly/chain/internal";
import { eventsOf, type Moment } from "./blocks.js";
import { show } from "./errors.js";
import type { Value } from "./values.js";

/** The type of the enum of all the runtime's events. */
export function eventTypeOf(metadata: Metadata): number {
  const { types } = metadata;
  const list = types.definition(types.unwrapped(metadata.item("System.Events").value));
  const record = list.tag === "sequence" ? types.fields(list.value) : undefined;
  return record?.find(({ name }) => name === "event")?.type ?? -1;
}

/** An event with no fields gives `null`. */
export function fieldsOfEvents(moment: Moment, event: string): Value[] {
  const { name } = caseOf(moment.build.metadata, event);
  return eventsOf(moment)
    .filter((each) => variantName(each) === name)
    .map((each) => (each === name ? null : each[name]));
}

/** `fields` may take any form that a call's arguments may, such as text for bytes. */
export function assertEmitted(moment: Moment, event: string, fields: unknown): void {
  const { metadata } = moment.build;
  const found = caseOf(metadata, event);
  const expected =
    fields === undefined
      ? found.name
      : metadata.decode(eventTypeOf(metadata), metadata.encoder.case(found, fields, event), event);
  const all = eventsOf(moment);
  const alike = all.filter((each) => variantName(each) === found.name);
  if (alike.some((each) => fields === undefined || isDeepStrictEqual(each, expected))) return;
  const others = alike.length > 0 ? alike.map(show) : new Set(all.map(variantName));
  const has = [...others].join(", ") || "none";
  const message = `Expected the event ${show(expected)}, but the block has ${has}.`;
  throw new AssertionError({ message, stackStartFn: assertEmitted });
}

function caseOf(metadata: Metadata, event: string): Case {
  return named("The runtime has no event", event, metadata.cases.of(eventTypeOf(metadata)));
}
