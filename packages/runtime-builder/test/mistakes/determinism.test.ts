import { testMistakes } from "../support/mistakes.js";
import { afterPallet, inCall, inClass, RUNTIME, withParameter } from "../support/sample.js";

testMistakes({
  float: {
    "a fraction": inCall("const half = score * 0.5;"),
    "a float type": withParameter("ratio: f64"),
    "the type number": withParameter("bonus: number"),
    "Math.sqrt": inCall("const root = Math.sqrt(score);"),
    "a constant of Number": inCall("const most = Number.MAX_SAFE_INTEGER;"),
    "a float in the runtime's own file": {
      [RUNTIME]:
        "export class ScoresConfig {\n  static maxScore(): u32 {\n    return <u32>1e3;\n  }\n}\n",
    },
    "a float in a file that the pallet imports": {
      ...afterPallet('import { half } from "./maths";'),
      "assembly/maths.ts":
        "export function half(value: u32): u32 {\n  return <u32>(<f32>value / 2);\n}\n",
    },
  },
  clock: {
    "Date.now": inCall("const now = Date.now();"),
    "a new Date": inCall("const today = new Date(0);"),
  },
  random: { "Math.random": inCall("const luck = Math.random();") },
  "module-state": {
    "a variable outside a function": afterPallet("let submissions: u32 = 0;"),
    "a static field that can change": inClass("static submissions: u32 = 0;"),
    "a statement outside a function": afterPallet("ScoresConfig.maxScore();"),
  },
});
