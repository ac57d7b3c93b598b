// Tests that narrow a union or an optional, and the code that relies on them.
import { condition, exact, expression, operand, type Mode } from "./expressions.js";
import { argumentsFor } from "./functions.js";
import {
  declaring,
  referencesOfKind,
  shuffled,
  typesOfKind,
  withOne,
  type Choice,
  type Reference,
  type Scope,
} from "./scope.js";
import { block, jump, type Statement } from "./statements.js";
import { is, same, type Of, type Type } from "./types.js";

type Subject = Reference & { type: Of<"union" | "optional"> };

/** The references that tsc still gives their declared type. */
function subjects(scope: Scope): Subject[] {
  const all = referencesOfKind(scope, "union", "optional");
  return all.filter(({ text }) => !scope.program.narrowed.has(text));
}

/** A test of the subject, its opposite, and the subject's type where the test holds. */
function test(scope: Scope, { text, type }: Subject): { holds: string; fails: string; to: Type } {
  const { random } = scope;
  scope.program.narrowed.add(text);
  if (is(type, "optional")) {
    const { absent, inner: to } = type;
    return random.pick([
      { holds: `${text} !== ${absent}`, fails: `${text} === ${absent}`, to },
      { holds: `${text} != null`, fails: `${text} == null`, to },
      { holds: text, fails: `!${text}`, to },
    ]);
  }
  const to = random.pick(type.variants);
  return to.isClass
    ? { holds: `${text} instanceof ${to.name}`, fails: `!(${text} instanceof ${to.name})`, to }
    : { holds: `${text}.kind === "${to.tag}"`, fails: `${text}.kind !== "${to.tag}"`, to };
}

/**
 * The scope after a test, with the lines that must come first in it. tsc trusts a narrowing that a
 * call has since undone, so what can change is copied to a constant at once.
 */
function narrowedTo(scope: Scope, subject: Subject, type: Type): [Scope, string[]] {
  const text = subject.isMutable ? scope.program.local("v") : subject.text;
  scope.program.narrowed.add(text);
  const inside = declaring(scope, { text, type, isMutable: false, needsArrow: !subject.isMutable });
  return [inside, subject.isMutable ? [`const ${text} = ${subject.text};`] : []];
}

/** `?.` to a field or a call that gives the type, or else `undefined`. */
function chains(scope: Scope, type: Type): Choice {
  const ways = typesOfKind(scope, "optional").flatMap((head) => {
    const { inner } = head;
    if (is(inner, "function") && inner.rank < scope.rank && same(inner.result, type)) {
      return [{ head, tail: () => `(${argumentsFor(scope, inner).join(", ")})` }];
    }
    if (is(inner, "array") && same(inner.item, type)) return [{ head, tail: () => "at(0)" }];
    const fields = is(inner, "record") ? inner.fields : [];
    return fields
      .filter((field) => same(field.type, type))
      .map(({ name }) => ({ head, tail: () => name }));
  });
  return withOne(scope, 8, ways, ({ head, tail }) => `${operand(scope, head)}?.${tail()}`);
}

export function narrowingForms(scope: Scope, type: Type, mode: Mode): Choice[] {
  const other = (): string => expression(scope, type, mode);
  const optionals = typesOfKind(scope, "optional").filter(({ inner }) => same(inner, type));
  const [weight, chain] = chains(scope, type);
  const forms: Choice[] = [
    withOne(scope, 4, optionals, (optional) => `(${exact(scope, optional)} ?? ${other()})`),
    [weight, () => `(${chain()} ?? ${other()})`],
    withOne(scope, 3, subjects(scope), (subject) => {
      const { holds, to } = test(scope, subject);
      if (!subject.isMutable) {
        const [inside] = narrowedTo(scope, subject, to);
        return `(${holds} ? ${expression(inside, type, mode)} : ${other()})`;
      }
      const field = is(to, "record") ? to.fields.find((each) => same(each.type, type)) : undefined;
      return `(${holds} ? ${field ? `${subject.text}.${field.name}` : other()} : ${other()})`;
    }),
  ];
  if (is(type, "optional")) {
    forms.push([2, () => `(${condition(scope)} ? ${exact(scope, type.inner)} : ${type.absent})`]);
    if (type.absent === "undefined") forms.push(chains(scope, type.inner));
  }
  return forms;
}

function switchOn(scope: Scope, subject: Subject, { variants }: Of<"union">): string {
  const { random } = scope;
  scope.program.narrowed.add(subject.text);
  const listed = shuffled(scope, variants).slice(random.below(2));
  const clauses = listed.map((variant) => {
    const [inside, first] = narrowedTo(scope, subject, variant);
    return `case "${variant.tag}": ${block(inside, 1, () => ["break;"], first)}`;
  });
  if (listed.length < variants.length) {
    const clause = `default: ${block(scope, 1, () => ["break;"])}`;
    clauses.splice(random.between(0, clauses.length), 0, clause);
  }
  return `switch (${subject.text}.kind) {\n${clauses.join("\n")}\n}`;
}

function narrowBy(scope: Scope, subject: Subject): Statement {
  const { random } = scope;
  const { type } = subject;
  if (is(type, "union") && type.variants[0]?.tag && random.chance(0.5)) {
    return { lines: [switchOn(scope, subject, type)] };
  }
  const { holds, fails, to } = test(scope, subject);
  const [inside, first] = narrowedTo(scope, subject, to);
  if ((scope.loops.length > 0 || scope.result) && random.chance(0.4)) {
    return { lines: [`if (${fails}) ${jump(scope)}`, ...first], after: inside };
  }
  const then = `if (${holds}) ${block(inside, random.between(1, 2), undefined, first)}`;
  return { lines: [random.chance(0.4) ? `${then} else ${block(scope, 1)}` : then] };
}

export function narrowingStatements(scope: Scope): Choice<Statement>[] {
  return [
    withOne(scope, 6, subjects(scope), (subject) => narrowBy(scope, subject)),
    withOne(scope, 3, typesOfKind(scope, "union", "optional"), (type) => {
      const subject = { text: scope.program.local("v"), type, isMutable: false };
      const line = `const ${subject.text} = ${exact(scope, type)};`;
      const inside = declaring(scope, subject);
      const { lines, after = inside } = narrowBy(inside, subject);
      return { lines: [line, ...lines], after };
    }),
  ];
}
