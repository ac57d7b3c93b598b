// From the runtime's model to all the AssemblyScript that its pallets lack.
import type { RuntimeModel } from "../model/runtime.js";
import { generateApis } from "./apis.js";
import { bindInstance, bindSites } from "./bind.js";
import { generateDispatcher } from "./calls.js";
import { Context } from "./context.js";
import { Edits, type EditedModule } from "./edits.js";
import { generateGenesis } from "./genesis.js";
import { generateLinks } from "./links.js";
import { generateMetadata } from "./metadata.js";
import { completeOwnReturns, completeReturns } from "./returns.js";
import { generateEntryReader } from "./stored-entries.js";

export interface Generated {
  /** New files, by module id. They are laid out only when they are written for people. */
  readonly files: ReadonlyMap<string, string>;
  /** Authors' files that were completed, by module id. */
  readonly edited: ReadonlyMap<string, EditedModule>;
  /** The ids of the new files that have forms which asc lacks. */
  readonly lowered: ReadonlySet<string>;
}

export function generate(runtime: RuntimeModel): Generated {
  const context = new Context(runtime);
  const edits = new Edits(runtime.types.resolver);
  generateDispatcher(context);
  runtime.instances.forEach(({ source, declared }) => completeReturns(edits, source, declared));
  completeOwnReturns(edits, runtime.project);
  runtime.instances.forEach((instance) => bindInstance(context, edits, instance));
  bindSites(context, edits, runtime.executive.source, runtime.executive.declared, "");
  bindSites(context, edits, runtime.project.source, runtime.project.sites, "");
  generateApis(context);
  generateEntryReader(context);
  generateGenesis(context);
  generateMetadata(context);
  generateLinks(context);

  const { output } = context;
  return { files: output.render(), edited: edits.modules, lowered: output.lowered() };
}
