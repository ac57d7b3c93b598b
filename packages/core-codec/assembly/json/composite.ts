// The steps that generated JSON parsers and printers have in common. As in the SCALE codecs, a
// part's code comes as a class with one method.
import { placeholder } from "../placeholder";
import { JsonReader } from "./reader";

interface Parsing<T> {
  run(json: JsonReader): T;
}

interface Printing<T> {
  run(value: T): string;
}

@inline
export function parseItems<List extends Array<T>, T, Part extends Parsing<T>>(
  json: JsonReader,
): List {
  const items = instantiate<List>();
  json.beginArray();
  while (json.nextItem()) items.push(changetype<Part>(0).run(json));
  return items;
}

/** Reads an object whose one key is among `names`. The part finds its position in `json.field`. */
@inline
export function parseVariant<T, Part extends Parsing<T>>(json: JsonReader, names: string[]): T {
  let value = placeholder<T>();
  let count = 0;
  json.beginObject();
  for (; json.hasField(names, []); count++) value = changetype<Part>(0).run(json);
  if (count != 1) json.fail("expected exactly one variant");
  return value;
}

@inline
export function printItems<T, Part extends Printing<T>>(items: T[]): string {
  const printed = new Array<string>();
  for (let i = 0; i < items.length; i++) printed.push(changetype<Part>(0).run(items[i]));
  return printArray(printed);
}

function printArray(printed: string[]): string {
  return "[" + printed.join(",") + "]";
}
