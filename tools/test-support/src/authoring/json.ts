// Genesis JSON with exact integers: one that a double cannot hold is a bigint.
export type Json = null | boolean | number | bigint | string | Json[] | { [key: string]: Json };

export function parseJson(text: string): Json {
  const marked = text.replace(/"(?:\\.|[^"\\])*"|-?\d{16,}/g, (token) =>
    token.startsWith('"') ? token : `{"bigint":"${token}"}`,
  );
  return JSON.parse(marked, (_, value) => (value?.bigint ? BigInt(value.bigint) : value));
}

export function printJson(value: Json): string {
  return JSON.stringify(value, (_, item) =>
    typeof item === "bigint" ? { bigint: String(item) } : item,
  ).replace(/\{"bigint":"(-?\d+)"\}/g, "$1");
}

/** Objects are merged key by key, as a node merges a preset. Anything else is replaced. */
export function patched(base: Json | undefined, patch: Json): Json {
  if (!isObject(base) || !isObject(patch)) return patch;
  const changed = Object.entries(patch).map(([key, value]) => [key, patched(base[key], value)]);
  return { ...base, ...Object.fromEntries(changed) };
}

function isObject(value: Json | undefined): value is Record<string, Json> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
