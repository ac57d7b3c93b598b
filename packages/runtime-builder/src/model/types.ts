// Derives the shape of every type that a runtime encodes, so that each one that has none is reported
// before any code is generated.
import type { Fragment, Method, Sites } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import { requireJsonForm } from "../types/json.js";
import type { TypeTable } from "../types/table.js";
import { classOf, fieldsOf } from "./aggregates.js";
import type { Unit } from "./instances.js";
import type { Project } from "./project.js";

export function checkTypes(
  types: TypeTable,
  units: readonly Unit[],
  project: Project | undefined,
): void {
  const { faults } = types.resolver.sources;
  for (const { source, declared, fragment } of units) {
    checkSites(types, source, declared);
    const constants = fragment.settings.filter(({ isConstant }) => isConstant);
    const offered = fragment.apis.flatMap(({ methods }) => methods);
    checkSignatures(types, source, [...constants, ...fragment.views, ...offered]);
    faults.each(fragment.migrations, (method) => {
      if (method.cursor) types.shapeOf(source.typeOf(method, method.cursor), "Cursor");
    });
    faults.attempt(() => checkGenesis(types, source, fragment));
  }
  if (!project) return;
  checkSites(types, project.source, project.sites);
  checkSignatures(types, project.source, [...project.constants.values()].flat());
}

function checkSites(types: TypeTable, source: SourceRoot, { storage, codecs }: Sites): void {
  const { faults } = source;
  for (const site of storage) {
    faults.each(site.keys, ({ type }) =>
      types.shapeOf(source.typeOf(site, type), `${site.name}Key`),
    );
    faults.attempt(() => types.shapeOf(source.typeOf(site, site.value), `${site.name}Value`));
  }
  faults.each(codecs, (site) => types.shapeOf(source.typeOf(site, site.type)));
}

function checkSignatures(types: TypeTable, source: SourceRoot, methods: readonly Method[]): void {
  source.faults.each(methods, (method) => {
    fieldsOf(types, source, method);
    if (method.returns.text !== "void")
      types.shapeOf(source.typeOf(method, method.returns), `${method.name}Value`);
  });
}

function checkGenesis(types: TypeTable, source: SourceRoot, { genesis }: Fragment): void {
  if (genesis) requireJsonForm(source.faults, types.shapeOf(classOf(source, genesis)));
}
