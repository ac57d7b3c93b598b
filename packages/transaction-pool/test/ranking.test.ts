import fc from "fast-check";
import { expect, it } from "vitest";
import { Ranking, type Cursor } from "../src/ranking.js";

interface Item {
  readonly rank: bigint;
  readonly at: number;
}

function readAll(cursor: Cursor<Item>): Item[] {
  const items = [];
  for (let item = cursor.next(); item; item = cursor.next()) items.push(item);
  return items;
}

it("agrees with a stable sort, through removals before and after a cursor is made", () => {
  const fate = fc.constantFrom("stays", "leaves early", "leaves early", "leaves late");
  const plans = fc.array(fc.tuple(fc.bigInt(-9n, 9n), fate), { maxLength: 300, size: "max" });
  const property = fc.property(plans, fc.bigInt(-10n, 10n), (plans, limit) => {
    const ranking = new Ranking<Item>();
    const items = plans.map(([rank], at) => ({ rank, at }));
    const slots = items.map((item) => {
      // Moves what has come so far from the heap to the run.
      if (item.at === Math.floor(items.length * 0.7)) ranking.cursor();
      return ranking.add(item, item.rank);
    });
    const remove = (fate: string) => {
      for (const [at, slot] of slots.entries()) if (plans[at][1] === fate) ranking.remove(slot);
    };
    remove("leaves early");
    const early = ranking.cursor();
    remove("leaves early");
    remove("leaves late");

    const expected = items
      .filter(({ at }) => plans[at][1] === "stays")
      .sort((a, b) => Number(a.rank - b.rank));
    expect(ranking.lowest(limit)).toBe(expected.find(({ rank }) => rank <= limit));
    expect(ranking.lowest()).toBe(expected[0]);
    expect(readAll(early)).toEqual(expected);
    expect(readAll(ranking.cursor())).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});
