import { testMistakes } from "../support/mistakes.js";
import { importing, withParameter } from "../support/sample.js";

testMistakes({
  "not-encodable": {
    "a field that variants inherit, in a strict package": {
      "package.json": '{ "subsembly": { "strict": true } }',
      ...withParameter(
        "order: Order",
        "export abstract class Order {\n  price: u32 = 0;\n}\nexport namespace Order {\n  export class Buy extends Order {}\n}",
      ),
    },
    "a field in a subclass of Bytes": withParameter(
      "name: Name",
      `${importing("Bytes")}export class Name extends Bytes {\n  isVerified: bool = false;\n}`,
    ),
  },
});
