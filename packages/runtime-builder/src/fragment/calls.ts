// A pallet's calls, and the classes beside them that have a method of the same name for a call.
import { BuildError, nearestOf, suggest } from "../errors.js";
import { Indices } from "../indices.js";
import { plainName, snakeCase } from "../names.js";
import type { Declared } from "../source/scope.js";
import { has, isOmitted, isPattern, type as } from "../source/syntax.js";
import { readDeclarations } from "./declarations.js";
import type { Call, CallWeight, Fragment, Method, Parameter } from "./format.js";
import {
  labelled,
  requireDistinct,
  type Found,
  type PalletSource,
  type SourceRoot,
} from "./pallet-source.js";
import { FRAME_WEIGHTS } from "./parts.js";
import { asCall, asWeight, returning, type Role } from "./returns.js";
import { hasMisplacedTag, requirePlainParameters } from "./slips.js";
import { meteringOf } from "./unmetered.js";

type CallParts = Pick<Fragment, "calls" | "callBuilders" | "judgesUnsigned" | "createInherent">;

export function readCalls(source: PalletSource, pallet: string): CallParts {
  const { faults } = source;
  const indices = new Indices();
  const main = source.find(pallet, "class");
  const calls = source.publicFunctionsOf(main).flatMap((node) => {
    if (!has(node, "Protected"))
      return source.readEach(main, asCall, (found) => readCall(source, found, indices), [node]);
    // Format 1 took such a method for a call, and the calls after it must keep their indices.
    faults.attempt(() => {
      if (main && hasFormOfCall(source, main, node))
        indices.skip(main.module.docsOf(node).number("call_index", 255));
    });
    return [];
  });
  requireDistinct(source, calls);

  // What is named after a protected method is left out here, and reported with the other ignored code.
  const absent = [...protectedMethodsOf(source, pallet), ...source.droppedIn(main)];
  const isMainLost = !main && faults.has("pallet-name", "bad-declaration", "unknown-name");
  const isLive = (name: string): boolean => !isMainLost && !absent.includes(name);
  const readCompanions = (suffix: string, role: Role, read: (method: Method) => void): void => {
    const owner = source.find(pallet + suffix, "class");
    const isCreator = (name: string): boolean => suffix === "Inherents" && name === "create";
    const functions = source
      .publicFunctionsOf(owner)
      .filter(({ name }) => isLive(name.text) && !isCreator(name.text));
    source.readEach(owner, role, ({ method }) => read(method), functions);
  };

  readCompanions("Weights", asWeight, (method) => {
    const weight = readCallWeight(source, method);
    callOf(source, calls, method, 0).weight = weight;
  });
  requireWeights(source, pallet, calls);
  if (source.isStrict)
    readCompanions(FRAME_WEIGHTS, asWeight, (method) => {
      const weight = readCallWeight(source, method);
      const call = callOf(source, calls, method, 0);
      requireSameResult(source, weight, call.weight);
      call.frameWeight = weight;
    });

  readCompanions("Unsigned", returning("TransactionValidity"), (method) => {
    source.expectSignature(method, ["source: TransactionSource"], ["TransactionValidity"], true);
    callOf(source, calls, method, 1).unsigned = method;
  });
  const createInherent = readCreator(source, pallet);
  readCompanions("Inherents", returning("InherentError | null"), (method) => {
    source.expectSignature(method, ["data: InherentData"], ["InherentError | null"], true);
    callOf(source, calls, method, 1).inherent = method;
  });

  const callBuilders = readDeclarations(source, `${pallet}Calls`, "RuntimeCall");
  faults.each(
    callBuilders.filter(({ name }) => isLive(name)),
    (builder) => requireAllArguments(source, builder, callOf(source, calls, builder, 0)),
  );

  return {
    calls,
    callBuilders,
    judgesUnsigned: source.find(`${pallet}Unsigned`, "class") !== undefined,
    createInherent,
  };
}

export function readCallWeight(source: PalletSource, method: Method): CallWeight {
  source.expectSignature(method, [], ["Weight", "DispatchInfo"], true);
  return { ...method, givesInfo: source.isType(method, method.returns, "DispatchInfo") };
}

/** A call's class must not be lost by the choice of a set. */
function requireSameResult(
  source: PalletSource,
  frame: CallWeight,
  own: CallWeight | undefined,
): void {
  if (!own || own.givesInfo === frame.givesInfo) return;
  const wanted = own.givesInfo ? "DispatchInfo" : "Weight";
  const cause = `${own.owner}.${own.name} returns a ${wanted}, and ${frame.owner}.${frame.name} does not.`;
  const fix = `Return a ${wanted} from both, so that the call has the same class with either set.`;
  throw new BuildError("bad-signature", source.placeOf(frame), cause, fix);
}

function requireWeights(source: PalletSource, pallet: string, calls: readonly Call[]): void {
  const weights = source.find(`${pallet}Weights`, "class");
  if (!weights || source.resolver.sources.isMeasuring) return;
  // A weight that is faulty or misspelt has been reported, and is not missing as well.
  const names = calls.map(({ name }) => name);
  const meant = source.droppedIn(weights).map((name) => nearestOf(name, names));
  for (const call of calls.filter(({ name, weight }) => !weight && !meant.includes(name))) {
    const cause = `The call ${call.name} has no weight.`;
    const fix = `Add "static ${call.name}(): Weight" to ${pallet}Weights.`;
    source.faults.add(new BuildError("weight-missing", source.placeOf(call), cause, fix));
  }
}

function readCreator(source: PalletSource, pallet: string): Method | undefined {
  const owner = source.find(`${pallet}Inherents`, "class");
  const read = ({ method }: Found): Method => {
    source.expectSignature(method, ["data: InherentData"], ["RuntimeCall | null", "RuntimeCall"]);
    return method;
  };
  const creators = source.functionsOf(owner).filter(({ name }) => name.text === "create");
  return source.readEach(owner, returning("RuntimeCall | null"), read, creators)[0];
}

function requireAllArguments(source: PalletSource, builder: Method, call: Call): void {
  const missing = call.params.find(
    (param) => !builder.params.some((other) => isSameParameter(param, other)),
  );
  if (!missing) return;
  const cause = `The call ${call.name} also takes ${missing.name}.`;
  const fix = `Add the parameter ${missing.name}: ${missing.type.text}.`;
  throw new BuildError("bad-signature", source.placeOf(builder), cause, fix);
}

export function isSameParameter(left: Parameter, right: Parameter): boolean {
  return plainName(left.name) === plainName(right.name);
}

export function protectedMethodsOf(source: PalletSource, pallet: string): string[] {
  return source
    .functionsOf(source.find(pallet, "class"))
    .filter((node) => has(node, "Protected"))
    .map(({ name }) => name.text);
}

export function callIndexMissing(
  source: PalletSource,
  call: Method & Pick<Call, "index">,
): BuildError {
  const { owner, name, index } = call;
  const cause = `${owner}.${name} has no @call_index, yet as a public static method it would be a call that anyone can send.`;
  const fix = `If it is a call, put /** @call_index ${index} */ above it. If it is a helper, make it private or name it _${name}.`;
  return new BuildError("call-index-missing", source.placeOf(call), cause, fix);
}

/** Whether it has a signature that format 1 knew as a call's. */
function hasFormOfCall(
  source: PalletSource,
  main: Declared,
  node: as.FunctionDeclaration,
): boolean {
  const { parameters, returnType } = node.signature;
  if (isOmitted(returnType) || parameters.some((it) => isPattern(it) || isOmitted(it.type)))
    return false;
  const { method } = source.describe(main, node, asCall);
  if (source.isType(method, method.returns, "u8[]")) return true;
  const [origin] = method.params;
  return (
    source.isType(method, method.returns, "DispatchResult") &&
    origin !== undefined &&
    kindOfOrigin(source, method, origin) !== undefined
  );
}

function readCall(source: PalletSource, { module, node, method }: Found, indices: Indices): Call {
  const docs = module.docsOf(node);
  // A call whose index is at fault goes on with any, so that the rest of it is checked.
  const isMistagged = hasMisplacedTag(module, node);
  const assign = (): number =>
    indices.assign(method.name, docs.number("call_index", 255), docs.place);
  const index = isMistagged ? 0 : (source.faults.attempt(assign) ?? 0);
  requirePlainParameters(module, node);
  const [origin, ...params] = method.params;
  const originKind = origin && kindOfOrigin(source, method, origin);
  const givesResponse = source.isType(method, method.returns, "u8[]");
  const returnsNothing = source.isType(method, method.returns, "void");
  const call = {
    ...labelled(method, snakeCase),
    index,
    givesResponse,
    returnsNothing,
    ...meteringOf({ module, node }),
  };
  if (givesResponse && !originKind) return { ...call, originKind: "implied" };
  if (!origin || !originKind) {
    const cause = `Each static method of ${method.owner} is a call, and a call's first parameter says who may make it.`;
    const fix = `Start with "who: AccountId" or "origin: Origin". If it is a helper, name it _${method.name}.`;
    throw new BuildError("origin-missing", docs.place, cause, fix);
  }
  if (!givesResponse) source.expectSignature(method, [], ["DispatchResult", "void"], true);
  // Most methods that take an account and return nothing are helpers, so no package may leave it open.
  if (returnsNothing && docs.tag("call_index") === undefined && !isMistagged)
    throw callIndexMissing(source, call);
  return { ...call, params, origin, originKind };
}

function kindOfOrigin(
  source: PalletSource,
  method: Method,
  { type }: Parameter,
): Call["originKind"] | undefined {
  if (source.isType(method, type, "Origin")) return "any";
  if (source.isType(method, type, "AccountId")) return "signed";
  const ref = source.resolver.concrete(source.typeOf(method, type));
  return !ref.nullable && source.resolver.builtinBaseOf(ref) === "origin" ? "custom" : undefined;
}

/**
 * The call that `method` is named after. Past its first `lead`, it takes that call's arguments.
 * `home` is where the calls are declared, if that is not where the method is.
 */
export function callOf(
  source: PalletSource,
  calls: readonly Call[],
  method: Method,
  lead: number,
  home: SourceRoot = source,
): Call {
  const call = calls.find(({ name }) => name === method.name);
  if (!call) {
    const cause = `${method.owner}.${method.name} is named after a call that does not exist.`;
    throw new BuildError(
      "unknown-name",
      source.placeOf(method),
      cause,
      suggest(
        method.name,
        calls.map(({ name }) => name),
      ),
    );
  }
  for (const param of method.params.slice(lead)) {
    const argument = call.params.find((other) => isSameParameter(param, other));
    const type = source.typeOf(method, param.type);
    if (!argument) {
      const fix = suggest(
        param.name,
        call.params.map(({ name }) => plainName(name)),
      );
      throw new BuildError(
        "unknown-name",
        type.place,
        `The call ${call.name} has no argument named ${param.name}.`,
        fix,
      );
    }
    source.expectSameType(
      type,
      home.typeOf(call, argument.type),
      `In the call ${call.name}, ${param.name}`,
    );
  }
  return call;
}
