import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { curvesIn, fit } from "../dist/benchmark/fit.js";
import { costAt, FREE, MEASURES } from "../dist/benchmark/formula.js";
import { pointsOf } from "../dist/benchmark/points.js";
import { reportOf } from "../dist/benchmark/report.js";

/** The samples of a case whose ranges go from 0 to these ends. */
function samplesOf(ends, costOf) {
  const names = Object.keys(ends);
  return pointsOf(Object.values(ends).map((to) => ({ from: 0, to }))).map((values) => ({
    point: new Map(names.map((name, index) => [name, values[index]])),
    used: { ...FREE, ...costOf(...values) },
  }));
}

test("the points have every corner, and each once", () => {
  const points = pointsOf([
    { from: 1, to: 2 },
    { from: 0, to: 100 },
  ]).map(String);
  expect(points).toEqual([
    "1,0",
    "1,100",
    "2,0",
    "2,100",
    "2,1",
    "2,20",
    "2,40",
    "2,60",
    "2,80",
    "2,50",
  ]);
  expect(pointsOf([])).toEqual([[]]);
});

describe("the fit", () => {
  test("finds a plane, and adds the margin to time alone", () => {
    const samples = samplesOf({ n: 200, bytes: 4_000_000 }, (n, bytes) => ({
      time: 160_000_000_001 + 8_000_000 * n + 20_000 * bytes,
      reads: 2 + n,
      writes: 1,
      proofSize: 2001 + 4500 * n + bytes,
    }));
    expect(fit([samples])).toEqual({
      base: { time: 185_000_000_000, reads: 2, writes: 1, proofSize: 2001 },
      slopes: new Map([
        ["n", { time: 9_200_000, reads: 1, writes: 0, proofSize: 4500 }],
        ["bytes", { time: 23_000, reads: 0, writes: 0, proofSize: 1 }],
      ]),
    });
    expect(curvesIn(samples)).toEqual([]);
  });

  test("puts a read that any item brings in the base, and sees no curve in that", () => {
    const samples = samplesOf({ n: 1000 }, (n) => ({ reads: n > 0 ? 2 : 1 }));
    expect(fit([samples])).toEqual({ base: { ...FREE, reads: 2 }, slopes: new Map() });
    expect(curvesIn(samples)).toEqual([]);
  });

  test("keeps the slope of a case that another one lies above", () => {
    const { base, slopes } = fit([
      samplesOf({}, () => ({ writes: 50 })),
      samplesOf({ n: 8 }, (n) => ({ writes: n })),
    ]);
    expect([base.writes, slopes.get("n").writes]).toEqual([50, 1]);
  });

  test("names a square and a product", () => {
    expect(curvesIn(samplesOf({ n: 50 }, (n) => ({ time: n * n, reads: n })))).toEqual(["time"]);
    expect(curvesIn(samplesOf({ n: 9, m: 9 }, (n, m) => ({ writes: n * m })))).toEqual(["writes"]);
  });

  test("covers any samples, with whole figures that are not negative", () => {
    const figures = fc.array(fc.integer({ min: 0, max: 2 ** 40 }), {
      minLength: 16,
      maxLength: 16,
    });
    const ends = fc.dictionary(fc.constantFrom("a", "b", "c"), fc.integer({ min: 1, max: 5000 }));
    const aCase = fc.tuple(ends, figures).map(([ranges, values]) => {
      let next = 0;
      return samplesOf(ranges, () => ({ time: values[next++ % 16], reads: values[next % 16] % 7 }));
    });
    fc.assert(
      fc.property(fc.array(aCase, { minLength: 1, maxLength: 3 }), (cases) => {
        const formula = fit(cases);
        cases.forEach(curvesIn);
        for (const figure of [formula.base, ...formula.slopes.values()].flatMap(Object.values))
          expect(Number.isInteger(figure) && figure >= 0).toBe(true);
        for (const { point, used } of cases.flat())
          for (const measure of MEASURES)
            expect(costAt(formula, point)[measure]).toBeGreaterThanOrEqual(used[measure]);
      }),
    );
  });
});

describe("the report", () => {
  const text = '<script src="//x">&';
  const ranged = samplesOf({ [text]: 10, m: 4 }, (n, m) => ({ time: 1000 * n + m }));
  const flat = samplesOf({}, () => ({ reads: 1 }));
  const page = reportOf(
    [
      { name: text, formula: fit([ranged]), cases: [{ name: text, samples: ranged }] },
      { name: "A.flat", formula: fit([flat]), cases: [{ name: "A.flat", samples: flat }] },
    ],
    [text],
  );

  test("plots each measure along each range", () => {
    expect(page.match(/<svg /g)).toHaveLength(4 * 3);
    expect(page).not.toMatch(/NaN|undefined|Infinity/);
  });

  test("escapes an author's text, and refers to nothing outside itself", () => {
    expect(page).toContain("&#60;script src=&#34;//x&#34;&#62;&#38;");
    expect(page).not.toMatch(/<script|<link|<img|url\(|href="[^#]/);
  });
});
