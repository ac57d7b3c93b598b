// Which of a program's variables are constants of lowered modules, and which of those are worked out.
import { as, descendants, Flags } from "../../syntax.js";
import { isLowered } from "../names/model.js";

export class Constants {
  /** Each with the function that works it out, the first time that it is called. */
  readonly computed = new Map<as.Global, as.Function>();
  readonly pending = new Set<as.Global>();
  private hasAny: boolean | undefined;

  constructor(private readonly program: as.Program) {}

  /** Whether any constant can hold an object that code could try to change. */
  get mayHoldObjects(): boolean {
    const kinds = [
      as.ArrayLiteralExpression,
      as.ObjectLiteralExpression,
      as.NewExpression,
      as.CallExpression,
    ];
    return (this.hasAny ??= [...this.program.elementsByName.values()].some(
      (it) =>
        it instanceof as.Global &&
        isConstant(it) &&
        descendants([it.initializerNode as as.Node]).some((node) =>
          kinds.some((kind) => node instanceof kind),
        ),
    ));
  }
}

export function isConstant(global: as.Global): boolean {
  const value = global.initializerNode;
  return (
    value !== null &&
    isLowered(value) &&
    (global.is(Flags.Const) || global.is(Flags.Static | Flags.Readonly))
  );
}
