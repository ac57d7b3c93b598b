// assemblyscript-prettier, less the line break that it adds before every decorator, which leaves
// two blank lines above a decorated function.
import plugin from "assemblyscript-prettier";

const printer = plugin.printers["as-estree"];

function printComment(path, options) {
  const printed = printer.printComment(path, options);
  return path.node.value.startsWith("MAGIC_ASSEMBLYSCRIPT_PRETTIER") ? printed.at(-1) : printed;
}

const parser = plugin.parsers.typescript;

/** The plugin finds decorators with asc's parser, which reads only a part of a pallet's syntax. */
function preprocess(text) {
  return /^[ \t]*@/m.test(text) ? parser.preprocess(text) : text;
}

export default {
  parsers: { typescript: { ...parser, preprocess } },
  printers: { "as-estree": { ...printer, printComment } },
};
