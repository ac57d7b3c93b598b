// AssemblyScript allows decorators on functions and variables, where TypeScript's parser refuses
// them. They are blanked at equal length, so that every reported position stays true.
import typescript from "typescript-eslint";

const DECORATORS_OPENING_A_LINE = /^[ \t]*(?:@[\w.]+(?:\((?:"[^"\n]*"|[^)"\n])*\))?[ \t]*)+/gm;

export const assemblyScriptParser = {
  meta: { name: "assemblyscript-parser" },
  parseForESLint(text, options) {
    const blanked = text.replace(DECORATORS_OPENING_A_LINE, (found) => " ".repeat(found.length));
    return typescript.parser.parseForESLint(blanked, options);
  },
};
