// Makes up declarations, spread over files that import each other and reuse each other's names.
import { array, bytes, leaves, list, optional, plain, tuple, UNIT } from "./builtin.js";
import { arrayOf, objectOf, SourceFile, type Dice, type Type, type Value } from "./model.js";

// Most of these names also mean something in the core packages or in generated code.
const TYPE_NAMES = [
  "Item",
  "Reader",
  "Writer",
  "Codec",
  "JsonReader",
  "Header",
  "Weight",
  "RuntimeCall",
  "Call",
  "Event",
];
const FIELD_NAMES = [
  "value",
  "reader",
  "writer",
  "json",
  "length",
  "field",
  "items",
  "i",
  "variant",
  "type_",
  "firstName",
];
const VARIANT_NAMES = ["Idle", "Some", "Open", "Closed", "Value", "V2", "TimedOut"];

const PARAMETER: Type = {
  text: () => "T",
  mayBeAbsent: true,
  value: (depth, parameter) => {
    if (!parameter) throw new Error("T is used outside a generic declaration.");
    return parameter(depth);
  },
};

interface Fields {
  readonly types: readonly (readonly [name: string, type: Type])[];
  readonly isUnnamed: boolean;
}

export class Declarations {
  readonly files = ["first", "second", "third"].map((name) => new SourceFile(name));
  private readonly declared: Type[] = [];
  private readonly generics: Type[] = [];

  constructor(private readonly dice: Dice) {}

  /** Declares one more type, and returns a use of it. */
  declare(): Type {
    const kind = this.dice.pick([
      "struct",
      "struct",
      "struct",
      "union",
      "union",
      "enum",
      "alias",
    ] as const);
    const isGeneric = (kind === "struct" || kind === "union") && this.dice.int(0, 2) === 0;
    const type = this[kind](isGeneric);
    (isGeneric ? this.generics : this.declared).push(type);
    return isGeneric ? this.instantiate(type, this.filled(1, [])) : type;
  }

  /** Any type, built from those declared so far and from `extra`. */
  any(depth: number, extra: readonly Type[] = []): Type {
    const { dice, declared, generics } = this;
    const simple = [leaves(dice), leaves(dice), declared, extra].filter(({ length }) => length > 0);
    if (depth === 0 || dice.int(0, 1) === 0)
      return dice.int(0, 30) === 0 ? UNIT : dice.pick(dice.pick(simple));
    const inner = this.filled(depth - 1, extra);
    return dice.pick([
      () => array(dice, inner),
      () => optional(dice, inner),
      () => optional(dice, this.any(depth - 1, extra)),
      () => {
        const isForm = dice.prefersForm();
        const rest = dice.times(1, isForm ? 4 : 2, () => this.any(depth - 1, extra));
        return tuple([inner, ...rest], isForm);
      },
      () => this.bounded(inner),
      () => (generics.length > 0 ? this.instantiate(dice.pick(generics), inner) : inner),
    ])();
  }

  private filled(depth: number, extra: readonly Type[]): Type {
    const type = this.any(depth, extra);
    return type.mayBeEmpty ? this.filled(depth, extra) : type;
  }

  private instantiate(generic: Type, argument: Type): Type {
    return {
      ...generic,
      text: (file) => generic.text(file).replace(/<T>$/, `<${argument.text(file)}>`),
      value: (depth, parameter) => generic.value(depth, (left) => argument.value(left, parameter)),
    };
  }

  /** A free name in one of the files. */
  private place(isGeneric = false): {
    home: SourceFile;
    name: string;
    head: string;
    text: Type["text"];
  } {
    const home = this.dice.pick(this.files);
    const wanted = this.dice.pick(TYPE_NAMES);
    const name = home.names.has(wanted) ? `${wanted}${home.names.size}` : wanted;
    home.names.add(name);
    const parameters = isGeneric ? "<T>" : "";
    return {
      home,
      name,
      head: name + parameters,
      text: (file) => file.refer(home, name) + parameters,
    };
  }

  private bounded(item: Type): Type {
    const { dice } = this;
    const max = dice.int(1, 4);
    const { home, name, text: named } = this.place();
    home.add(`export class ${name} implements Bound { max(): u32 { return ${max}; } }`);
    const text = dice.prefersForm() ? () => String(max) : named;
    return dice.int(0, 2) === 0
      ? { text: (file) => `BoundedBytes<${text(file)}>`, value: () => bytes(dice, 0, max) }
      : list(dice, item, (file) => `BoundedVec<${item.text(file)}, ${text(file)}>`, 0, max);
  }

  private alias(): Type {
    const { dice } = this;
    const item = this.filled(1, []);
    const length = dice.int(1, 3);
    const { home, name, text } = this.place();
    const [tag, target, type] = dice.pick<[string, string, Type]>([
      ["", item.text(home), item],
      [
        `/** @length ${length} */`,
        `Array<${item.text(home)}>`,
        list(dice, item, text, length, length),
      ],
      [
        `/** @length ${length * 11} */`,
        "Bytes",
        { text, value: () => bytes(dice, length * 11, length * 11) },
      ],
    ]);
    home.add(`${tag}\nexport type ${name} = ${target};`);
    return { ...type, text };
  }

  private enum(): Type {
    const { home, name, text } = this.place();
    const variants = this.variants();
    const value = (): Value => plain(this.dice.pick(variants).name);
    // An alias of one string is that string, which no other field can tell from a discriminant.
    if (variants.length > 1 && this.dice.prefersForm()) {
      const strings = variants.map((it) => `${tagsOf(it.index)} | "${spelling(it.name)}"`);
      home.add(`export type ${name} =\n${strings.join("\n")};`);
      return { text, value };
    }
    const members = variants.map(({ name, index }) =>
      index === undefined ? name : `${name} = ${index}`,
    );
    home.add(`export enum ${name} { ${members.join(", ")} }`);
    return { text, value };
  }

  /** Names, of which some state an index that leaves a gap. */
  private variants(): { name: string; index: number | undefined }[] {
    return this.dice.some(VARIANT_NAMES, 1, 4).map((name, position) => ({
      name,
      index: this.dice.int(0, 3) === 0 ? position * 60 + this.dice.int(0, 50) : undefined,
    }));
  }

  private struct(isGeneric: boolean): Type {
    const { home, head, text } = this.place(isGeneric);
    const self: Type = {
      text,
      value: (depth, parameter) => valueOf(fields, depth, parameter),
      isReference: true,
    };
    const fields: Fields = this.fields(isGeneric, [
      array(this.dice, self),
      optional(this.dice, self),
    ]);
    const mayBeEmpty = fields.types.every(([, type]) => type.mayBeEmpty);
    if (this.dice.prefersForm()) {
      const [tags, members] = [tagsOf(undefined, fields.isUnnamed), this.members(home, fields)];
      const isInterface = members !== "" && this.dice.pick([true, false]);
      home.add(
        `${tags}\nexport ${isInterface ? `interface ${head}` : `type ${head} =`} { ${members} }`,
      );
      return { ...self, mayBeEmpty };
    }
    home.add(
      `${fields.isUnnamed ? "/** @unnamed */\n" : ""}export class ${head} { ${this.body(home, fields, "")} }`,
    );
    // A class that another extends is checked for its exact class on each write.
    if (this.dice.int(0, 2) === 0) home.add(`class Sub${head} extends ${head} {}`);
    return { ...self, mayBeEmpty };
  }

  private union(isGeneric: boolean): Type {
    const { dice } = this;
    const { home, name, head, text } = this.place(isGeneric);
    const self: Type = {
      text,
      value: (depth, parameter) => {
        const { name, fields } = dice.pick(depth > 0 ? variants : variants.slice(0, 1));
        return fields.types.length === 0
          ? plain(name)
          : objectOf([[name, valueOf(fields, depth, parameter)]]);
      },
      isReference: true,
    };
    // The first variant ends the recursion.
    const variants: { name: string; index: number | undefined; fields: Fields }[] =
      this.variants().map((variant, position) => ({
        ...variant,
        fields: this.fields(isGeneric, position === 0 ? [] : [self]),
      }));
    if (variants.length > 1 && dice.prefersForm()) {
      const key = dice.pick(["kind", "tag", "type"]);
      const records = variants.map(
        ({ name, index, fields }) =>
          `{ ${tagsOf(index, fields.isUnnamed)} ${key}: "${spelling(name)}"; ${this.members(home, fields)} }`,
      );
      home.add(`export type ${head} = ${records.join("\n| ")};`);
      return self;
    }
    const classes = variants.map(
      ({ name, index, fields }) =>
        `${tagsOf(index, fields.isUnnamed)}\nexport class ${name}${isGeneric ? "<T>" : ""} extends ${head} { ${this.body(home, fields, "super();")} }`,
    );
    home.add(
      `export abstract class ${head} {}\nexport namespace ${name} {\n${classes.join("\n")}\n}`,
    );
    return self;
  }

  private fields(isGeneric: boolean, recursions: readonly Type[]): Fields {
    const extra = [...recursions, ...(isGeneric ? [PARAMETER, PARAMETER] : [])];
    const types = this.dice
      .some(FIELD_NAMES, 0, 4)
      .map((name) => [name, this.any(2, extra)] as const);
    return { types, isUnnamed: types.length > 0 && this.dice.int(0, 3) === 0 };
  }

  /** Fields as an object type has them. */
  private members(home: SourceFile, { types }: Fields): string {
    const all = types.map(([name, type]) => {
      const text = type.text(home);
      const isOptional = text.endsWith("| undefined") && this.dice.pick([true, false]);
      return isOptional ? `${name}?: ${text.replace(/\| undefined$/, "")};` : `${name}: ${text};`;
    });
    return all.join(" ");
  }

  /** Fields as the constructor's parameters, as plain members, or as members that it assigns. */
  private body(home: SourceFile, { types }: Fields, first: string): string {
    const each = (write: (name: string, type: string) => string): string[] =>
      types.map(([name, type]) => write(name, type.text(home)));
    return this.dice.pick([
      `constructor(${each((name, type) => `readonly ${name}: ${type}`).join(", ")}) { ${first} }`,
      // A constructor with a body makes each write decode its value again, and compare.
      `constructor(${each((name, type) => `public ${name}: ${type}`).join(", ")}) { ${first} assert(true); }`,
      each((name, type) => `${name}!: ${type};`).join(" "),
      `${each((name, type) => `${name}: ${type};`).join(" ")}
      constructor(${each((name, type) => `${name}: ${type}`)
        .reverse()
        .join(", ")}) { ${first} ${each((name) => `this.${name} = ${name};`).join(" ")} }`,
    ]);
  }
}

function tagsOf(index: number | undefined, isUnnamed = false): string {
  return `/**\n${index === undefined ? "" : `@index ${index}`}\n${isUnnamed ? "@unnamed" : ""}\n*/`;
}

/** A string that stands for the variant: "timed-out" for TimedOut. */
function spelling(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])/g, "-").toLowerCase();
}

function valueOf(
  { types, isUnnamed }: Fields,
  ...[depth, parameter]: Parameters<Type["value"]>
): Value {
  const fields = types.map(
    ([name, type]) => [name.replace(/_$/, ""), type.value(depth - 1, parameter)] as const,
  );
  if (!isUnnamed) return objectOf(fields);
  const values = fields.map(([, value]) => value);
  return values.length === 1 && values[0] ? values[0] : arrayOf(values);
}
