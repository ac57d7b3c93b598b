// Carries an error to another process with its class and its fields, which a clone would lose.
import { InvalidRuntimeError } from "@subsembly/host";
import { BuildError } from "@subsembly/runtime-builder/internal/config";

const CLASSES = [BuildError, InvalidRuntimeError, TypeError, RangeError, Error];

interface Packed {
  readonly errorClass: number;
  readonly message: string;
  readonly stack: string | undefined;
  readonly fields: readonly (readonly [string, unknown])[];
}

/** `outer` are the errors around this one. Where one lists itself, that copy has only its plain fields. */
export function pack(value: unknown, outer: readonly unknown[] = []): unknown {
  if (Array.isArray(value)) return value.map((item) => pack(item, outer));
  if (!(value instanceof Error)) return value;
  const fields = outer.includes(value)
    ? Object.entries(value).filter(isPlain)
    : Object.entries(value);
  return {
    errorClass: CLASSES.findIndex((type) => value instanceof type),
    message: value.message,
    stack: value.stack,
    fields: fields.map(([key, field]) => [key, pack(field, [...outer, value])] as const),
  } satisfies Packed;
}

export function unpack(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unpack);
  if (typeof value !== "object" || value === null || !("errorClass" in value)) return value;
  const { errorClass, message, stack, fields } = value as Packed;
  const error = Object.setPrototypeOf(new Error(message), (CLASSES[errorClass] ?? Error).prototype);
  error.stack = stack;
  return Object.assign(
    error,
    Object.fromEntries(fields.map(([key, field]) => [key, unpack(field)])),
  );
}

function isPlain([, field]: [string, unknown]): boolean {
  return typeof field !== "object";
}
