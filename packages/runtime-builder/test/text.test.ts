import { beforeAll, describe, expect, it } from "vitest";
import { Chain, hex } from "./support/chain.js";
import { withProject } from "./support/project.js";
import { CONFIG, edited, importing, PALLET, SAMPLE, withItem } from "./support/sample.js";

const TEXT =
  "\"double\" 'single' back\\slash \\n \\u0041 */ /* // `tick` ${value} $& $' é語🦀\n\u2028end\\";
const LITERAL = JSON.stringify(TEXT).replace("\u2028", "\\u2028");
/** A doc comment can hold neither its own end nor a line end. */
const DOC = TEXT.replace("*/", "*\\/").replace("\n\u2028", " ");

const GENESIS = `${importing("StorageValue")}
export class ScoresGenesis {
  /** ${DOC} */
  motto: string = ${LITERAL};
  build(): void {
    ScoresStorageEntries.Best().put(this.motto);
  }
}`;
const pallet = withItem(
  "StorageValue<string>",
  `new StorageValue<string>("Scores", ${LITERAL})`,
  GENESIS,
)[PALLET];

describe("quotes, backslashes, comment marks and templates stay text", () => {
  let chain: Chain;

  beforeAll(async () => {
    const files = {
      [CONFIG]: edited(SAMPLE[CONFIG], {
        '"sample"': `${LITERAL}, implName: ${LITERAL}`,
        "  },\n});": `  },\n  presets: { ${LITERAL}: { scores: { motto: ${LITERAL} } } },\n});`,
      }),
      [PALLET]: edited(String(pallet), {
        "Each player's last score.": DOC,
        "@call_index 0": `${DOC}\n   * @call_index 0`,
        "  export declare": `  /** ${DOC} */\n  export declare`,
        "  static maxScore": `  /** ${DOC} */\n  static maxScore`,
      }),
    };
    chain = new Chain(await withProject(files, (project) => project.compile()));
  });

  it("in the version's names", () => {
    const names = { specName: TEXT, implName: TEXT };
    expect(chain.runtime.version).toMatchObject(names);
    expect(
      chain.registry.createType("RuntimeVersion", chain.call("Core_version")).toJSON(),
    ).toMatchObject(names);
  });

  it("in a preset's name and values, and in a default", () => {
    const names = chain.registry.createType("Vec<Text>", chain.call("GenesisBuilder_preset_names"));
    expect(names.toJSON()).toEqual([TEXT]);
    expect(JSON.parse(chain.preset(TEXT))).toEqual({ scores: { motto: TEXT } });
    expect(JSON.parse(chain.preset()).scores).toEqual({ motto: TEXT });
  });

  it("in a storage item's name and key", () => {
    const { items } = chain.pallet("Scores").storage.unwrap();
    expect(items.map(({ name }) => name.toString())).toEqual(["ScoreOf", TEXT]);
    chain.buildGenesis("scores", '{"motto":"hi"}');
    expect(hex(chain.stored("Scores", TEXT))).toBe("086869");
  });

  it("in the docs of storage, constants, calls, events and errors", () => {
    const { storage, constants, calls, events, errors } = chain.pallet("Scores");
    const variants = [calls, events, errors].map(
      (part) => chain.registry.lookup.getSiType(part.unwrap().type).def.asVariant.variants[0],
    );
    for (const { docs } of [storage.unwrap().items[0], constants[0], ...variants])
      expect(docs.map((line) => line.toString().trim())).toEqual([DOC]);
  });
});
