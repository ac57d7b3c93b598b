import { onlyInTheSpec } from "./assembly/gauge";

test("a helper", () => expect(onlyInTheSpec()).toBe(4));
