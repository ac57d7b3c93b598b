// Authors' classes: unions of them, inheritance, accessors and initialisers.

function note<T>(log: string[], tag: string, value: T): T {
  log.push(tag);
  return value;
}

class Dog {
  tricks = 2;
  constructor(public name: string) {}
  speak() {
    return `${this.name} barks`;
  }
}

class Cat {
  constructor(
    public lives: u8,
    public name: string,
  ) {}
  speak() {
    return `${this.name} purrs`;
  }
}

class Kitten extends Cat {
  toy = "ball";
  override speak() {
    return `${super.speak()} softly`;
  }
}

class Fish {
  depth = 1n << 65n;
}

type Pet = Dog | Cat | Fish;

function pets(): Pet[] {
  return [new Dog("rex"), new Cat(9, "tom"), new Kitten(8, "kit"), new Fish()];
}

class Base {
  first: i32;
  constructor(protected log: string[]) {
    this.first = note(log, "base body", 1);
  }
}

class Derived extends Base {
  second = note(this.log, "derived field", this.first + 1);
  third: i32;
  constructor(log: string[]) {
    super(note(log, "super argument", log));
    this.third = note(log, "derived body", this.second + 1);
  }
}

abstract class Fee {
  abstract of(amount: bigint): bigint;
  total(amounts: bigint[]) {
    return amounts.reduce((sum, amount) => sum + this.of(amount), 0n);
  }
}

// Refused: This overload signature is not compatible with its implementation signature
class FlatFee extends Fee {
  of() {
    return 3n;
  }
}

class ShareFee extends Fee {
  constructor(private readonly parts = 10n) {
    super();
  }
  of(amount: bigint) {
    return amount / this.parts;
  }
}

interface Speaker {
  speak(): string;
}

class Parrot implements Speaker {
  speak() {
    return "hello";
  }
}

class Basket {
  static readonly LIMIT = 3;
  items: string[] = [];
  owner?: Dog;
  note: string | null = null;
  static of(...items: string[]) {
    const basket = new Basket();
    basket.items = items;
    return basket;
  }
  get isFull() {
    return this.items.length >= Basket.LIMIT;
  }
  add(item: string) {
    if (!this.isFull) this.items.push(item);
    return this;
  }
  ownerName() {
    return this.owner ? this.owner.name : "nobody";
  }
  toString() {
    return `basket of ${this.items.length}`;
  }
}

class On {
  readonly kind = "On";
  constructor(readonly level: u32) {}
}

class Off {
  readonly kind = "Off";
}

export function instanceofChain(): string {
  return pets()
    .map((pet) =>
      pet instanceof Dog ? `${pet.tricks}` : pet instanceof Cat ? `${pet.lives}` : `${pet.depth}`,
    )
    .join();
}

export function instanceofSeesSubclasses(): string {
  return pets()
    .map((pet) => `${pet instanceof Cat}/${pet instanceof Kitten ? pet.toy : "-"}`)
    .join();
}

export function negatedInstanceofReturnsEarly(): string {
  return pets()
    .map((pet) => {
      if (!(pet instanceof Cat)) return 0;
      return pet.lives;
    })
    .join();
}

export function commonFieldOfAUnion(): string {
  return pets()
    .map((pet) => (pet instanceof Fish ? "-" : pet.name))
    .join();
}

export function commonMethodOfAUnion(): string {
  return pets()
    .map((pet) => (pet instanceof Fish ? "-" : pet.speak()))
    .join();
}

export function commonFieldIsWritten(): string {
  const all: (Dog | Cat)[] = [new Dog("a"), new Cat(1, "b")];
  for (const pet of all) pet.name += "!";
  return all.map((pet) => pet.speak()).join();
}

export function instanceofOnAField(): string {
  return pets()
    .map((pet) => ({ home: { pet } }))
    .map((row) =>
      row.home.pet instanceof Dog && row.home.pet.tricks > 1 ? row.home.pet.name : "-",
    )
    .join();
}

export function instanceofOnAnAbsentValue(): string {
  return [0, 3, 9].map((i) => pets().at(i) instanceof Fish).join();
}

export function instanceofRunsItsOperand(): string {
  const log: string[] = [];
  const dog = new Dog("a");
  log.push(
    `${note(log, "known", dog) instanceof Dog}`,
    `${note(log, "union", pets()[1]) instanceof Dog}`,
  );
  return log.join();
}

export function identityThroughAClassUnion(): string {
  const dog = new Dog("a");
  const all: Pet[] = [new Fish(), dog];
  const pet = all[1];
  if (pet instanceof Dog) pet.tricks++;
  return `${dog.tricks} ${pet === dog} ${all.indexOf(dog)}`;
}

export function filterByInstanceof(): string {
  return pets()
    .filter((pet): pet is Cat => pet instanceof Cat)
    .map((cat) => cat.speak())
    .join();
}

export function initialisersRunInOrder(): string {
  const log: string[] = [];
  const made = new Derived(log);
  return `${log} ${made.first}${made.second}${made.third}`;
}

// Refused: above
export function closureCallsOverride(): string {
  const fees: Fee[] = [new FlatFee(), new ShareFee(), new ShareFee(2n)];
  return fees.map((fee) => fee.total([100n, 55n])).join();
}

// Refused: An object literal cannot be a 'Speaker'
export function interfaceWithMethods(): string {
  const speakers: Speaker[] = [new Parrot(), { speak: () => "literal" }];
  return speakers.map((speaker) => speaker.speak()).join();
}

// Refused: is laid out differently
export function instanceFitsARecordType(): string {
  const rename = (named: { name: string }) => {
    named.name = "new";
  };
  const dog = new Dog("old");
  rename(dog);
  return dog.speak();
}

export function fieldInitialiserIsFreshForEachInstance(): string {
  const a = new Basket().add("x");
  const b = new Basket();
  return `${a.items} ${b.items.length}`;
}

export function chainedMethodsAndGetter(): string {
  const basket = Basket.of("a").add("b").add("c").add("d");
  return `${basket.items} ${basket.isFull}`;
}

export function optionalAndNullFields(): string {
  const basket = new Basket();
  const before = `${basket.owner?.name} ${basket.note} ${basket.ownerName()}`;
  basket.owner = new Dog("rex");
  basket.note ??= "n";
  return `${before} ${basket.note} ${basket.ownerName()}`;
}

export function templateCallsToString(): string {
  return `${Basket.of("a", "b")}` + "/" + Basket.of().toString();
}

export function classesWithADiscriminant(): string {
  const states: (On | Off)[] = [new On(4), new Off()];
  return states.map((state) => (state.kind === "On" ? `${state.level}` : state.kind)).join();
}

export function spreadOfAnInstanceCopiesItsFields(): string {
  const dog = new Dog("rex");
  const copy = { ...dog, tricks: 5 };
  const { name, tricks } = dog;
  return `${copy.name}${copy.tricks} ${name}${tricks}`;
}

export function classUnionIsInferred(): string {
  return [true, false]
    .map((flag) => (flag ? new Dog("d") : new Fish()))
    .map((pet) => (pet instanceof Dog ? pet.name : `${pet.depth}`))
    .join();
}

class Vehicle {
  wheels: i32 = 4;
}

class Lorry extends Vehicle {
  load: i32 = 1;
}

// Refused: Only some subclasses of 'Vehicle' have load
export function inOnABaseClass(): string {
  const fleet: Vehicle[] = [new Lorry(), new Vehicle()];
  return fleet.map((it) => "load" in it).join();
}

// Refused: loses its class
export function instanceOfThroughARecordType(): string {
  const wheeled: { wheels: i32 } = new Vehicle();
  return `${wheeled instanceof Vehicle}`;
}
