// A `Set` or a `Map` is changed while a loop goes through it. The model is Node's own `Map`.
import { push, type Hazard } from "./statement.js";

const MOST_TURNS = 30;

export const changedOnTheWay: Hazard = (random) => {
  const isMap = random.chance(0.5);
  const type = random.pick(["u32", "Balance"]);
  const keyOf = (text: string): string => (type === "u32" ? text : `BigInt(${text})`);
  const add = (key: string): string =>
    isMap ? `table.set(${keyOf(key)}, turn);` : `table.add(${keyOf(key)});`;
  const size = random.between(1, 9);
  const changes = Array.from({ length: random.between(1, 4) }, () => ({
    kind: random.pick(["add", "add", "add", "delete", "delete", "clear"] as const),
    every: random.between(1, 4),
    offset: random.below(12),
  }));
  const texts = changes.map(({ kind, every, offset }) => {
    const key = `(u32(key) + ${offset}) % 23`;
    const change = {
      add: add(key),
      delete: `table.delete(${keyOf(key)});`,
      clear: "table.clear();",
    }[kind];
    return `if (turn % ${every} == 0) ${change}`;
  });
  const body = `${push("u32(key)")} ${isMap ? push("value") : ""} if (++turn < ${MOST_TURNS}) { ${texts.join(" ")} }`;
  const loop = random.chance(0.5)
    ? `for (const ${isMap ? "[key, value]" : "key"} of table) { ${body} }`
    : `table.forEach((${isMap ? "value, key" : "key"}) => { ${body} });`;
  return {
    text: `{ const table = new ${isMap ? `Map<${type}, u32>` : `Set<${type}>`}(); let turn: u32 = 0;
      for (let i: u32 = 0; i < ${size}; i++) ${add("(n % 5) + i")} ${loop} ${push("table.size")} }`,
    run({ n, out }) {
      const table = new Map(Array.from({ length: size }, (_, i) => [Number(n % 5n) + i, 0]));
      let turn = 0;
      for (const [key, value] of table) {
        out.push(BigInt(key), ...(isMap ? [BigInt(value)] : []));
        if (++turn >= MOST_TURNS) continue;
        for (const { kind, offset } of changes.filter(({ every }) => turn % every === 0)) {
          if (kind === "add") table.set((key + offset) % 23, turn);
          else if (kind === "delete") table.delete((key + offset) % 23);
          else table.clear();
        }
      }
      out.push(BigInt(table.size));
    },
  };
};
