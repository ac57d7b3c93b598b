import { dirname } from "node:path";
import ts from "typescript";

/** The program that an editor sees under a tsconfig.json. */
export function openInEditor(tsconfig: string): ts.Program {
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(tsconfig));
  return ts.createProgram(fileNames, options);
}

/** What an editor underlines in a file. */
export function complaintsIn(program: ts.Program, file: string): { code: number; text: string }[] {
  const source = program.getSourceFile(file);
  if (!source) throw new Error(`The editor does not see ${file}.`);
  return program.getSemanticDiagnostics(source).map(({ code, messageText }) => ({
    code,
    text: ts.flattenDiagnosticMessageText(messageText, " "),
  }));
}

/** Where go-to-definition leads from a name that a file imports. */
export function definitionOf(program: ts.Program, file: string, name: string): string | undefined {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const symbol =
    source &&
    checker.getSymbolsInScope(source, ts.SymbolFlags.Alias).find((alias) => alias.name === name);
  return symbol && checker.getAliasedSymbol(symbol).declarations?.[0]?.getSourceFile().fileName;
}
