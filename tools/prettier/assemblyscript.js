// assemblyscript-prettier, less the line break that it adds before every decorator, which leaves
// two blank lines above a decorated function.
import plugin from "assemblyscript-prettier";

const printer = plugin.printers["as-estree"];

function printComment(path, options) {
  const printed = printer.printComment(path, options);
  return path.node.value.startsWith("MAGIC_ASSEMBLYSCRIPT_PRETTIER") ? printed.at(-1) : printed;
}

export default { ...plugin, printers: { "as-estree": { ...printer, printComment } } };
