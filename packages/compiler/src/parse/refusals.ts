// The parts of TypeScript's syntax that a runtime cannot have, each with what to write.
import type { Refusal } from "./nodes.js";

const refusal = (cause: string, fix: string): Refusal => ({ cause, fix });

export const REFUSALS = {
  any: refusal(
    "Each value's layout must be known at build time, so there is no any, unknown or object.",
    "Write the type, or a type parameter such as T.",
  ),
  async: refusal(
    "A runtime's code runs from start to end, so there is no async or await.",
    "Drop it: storage and every other function answer at once.",
  ),
  classInside: refusal(
    "A class, an enum or a namespace cannot be declared inside a function or an expression.",
    "Move it to the top of the file.",
  ),
  computedKey: refusal(
    "An object's fields are fixed at build time, so a name cannot be computed here.",
    "Write the field's name, or use a Map. A copy may end with one, as in { ...counts, [kind]: 1 }.",
  ),
  computedType: refusal(
    "This type is computed from another in a way that is not supported here.",
    "Write the type out, or give it a name of its own and use that in both places.",
  ),
  delete: refusal(
    "An object's fields are fixed at build time, so none can be deleted.",
    "Assign undefined to an optional field, or use a Map.",
  ),
  forIn: refusal(
    "There is no for…in, since an object does not know the names of its fields.",
    "Use for…of over an array, a Set or a Map.",
  ),
  generator: refusal("There are no generators.", "Return an array, or take a callback."),
  importForm: refusal(
    "This form of import or export is not supported.",
    'Name what you need, as in import { a, b } from "./file".',
  ),
  member: refusal(
    "This kind of member is not supported here.",
    "Use a field, or a class with a method.",
  ),
  objectMethod: refusal(
    "An object type holds data alone.",
    "Make it a class, or write the method as a field, as in run: () => void.",
  ),
  openRecord: refusal(
    "An object's fields are fixed at build time, so a Record's keys must be a union of strings.",
    "Use a Map.",
  ),
  overload: refusal(
    "A function has one signature, and this one has no body.",
    'Give it a body, and use optional parameters or a second name in place of overloads. For an event or an error, put "declare" before "function".',
  ),
  regularExpression: refusal(
    "There are no regular expressions.",
    "Use includes, startsWith, endsWith or a loop over the characters.",
  ),
  try: refusal(
    "There is no try.",
    "Give the code that may fail to transactional(), which undoes its writes and returns the failure as a DispatchResult.",
  ),
  tupleForm: refusal(
    "A tuple has a fixed number of items.",
    "Use an array, or give an item the type T | undefined.",
  ),
  unknown: refusal("This part of TypeScript is not supported.", "Write it another way."),
} as const;
