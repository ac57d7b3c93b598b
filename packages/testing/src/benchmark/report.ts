// The report: one page that needs no other file and no network.
import { TIME_MARGIN } from "./fit.js";
import { MEASURES, type Formula } from "./formula.js";
import { Markup, markup } from "./markup.js";
import { COLOURS, plotOf, type PlottedCase } from "./plot.js";
import { formulaText } from "./words.js";

export interface Reported {
  readonly name: string;
  readonly formula: Formula;
  readonly cases: readonly PlottedCase[];
}

const STYLE = new Markup(`
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
section { border-top: 1px solid #8886; margin-top: 1.5rem }
nav a, .legend span { margin-right: 1rem; display: inline-block }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr)) }
text { font-size: 11px; fill: currentColor }
path, polyline { fill: none; stroke: currentColor }
path { opacity: .4 }
circle { fill: currentColor }
.c0 { color: #0072b2 } .c1 { color: #d55e00 } .c2 { color: #009e73 }
.c3 { color: #cc79a7 } .c4 { color: #e69f00 } .c5 { color: #56b4e9 }
`);

/** @param notes What the author should look at, such as a call with no case. */
export function reportOf(weights: readonly Reported[], notes: readonly string[]): string {
  const links = weights.map(({ name }, index) => markup`<a href="#w${index}">${name}</a> `);
  const list = markup`<h2>Notes</h2><ul>${notes.map((note) => markup`<li>${note}</li>`)}</ul>`;
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Weights</title>
<style>${STYLE}</style>
<h1>Weights</h1>
<p>A dot is what a case used, and a line is the weight that was fitted. Time leaves out the price of
reads and writes, and its line has a margin of ${Math.round(TIME_MARGIN * 100)}%. Along one range, the others are
at their ends.</p>
<nav>${links}</nav>
${notes.length > 0 ? list : ""}
${weights.map(sectionOf)}
</html>
`.text;
}

function sectionOf({ name, formula, cases }: Reported, position: number): Markup {
  const axes = new Set(cases.flatMap(({ samples }) => [...(samples[0]?.point.keys() ?? [])]));
  const rows = (axes.size > 0 ? [...axes] : [undefined]).map(
    (axis) =>
      markup`<div class="plots">${MEASURES.map((each) => plotOf(formula, cases, each, axis))}</div>`,
  );
  const legend = cases.map(
    (each, index) => markup`<span class="c${index % COLOURS}">● ${each.name}</span>`,
  );
  return markup`<section id="w${position}">
<h2>${name}</h2>
<pre>${formulaText(formula).join("\n")}</pre>
<p class="legend">${legend}</p>
${rows}
</section>
`;
}
