// Whether the chain can be upgraded again: an upgrade is sent to the old runtime, and then in the
// same way to the new one.
import { counted } from "../io/terminal.js";
import type { Head } from "../runtime/sandbox.js";
import { finding, type Finding, type Untried } from "./finding.js";
import type { Rehearsal } from "./rehearsal.js";
import { carriersOf, labelOf, type Route } from "./routes.js";
import type { BuiltBlock } from "./trial-chain.js";
import { Upgrader, type Sent } from "./upgrader.js";

const AUTHORIZED = "System.apply_authorized_upgrade";
const SUBJECT = "The next upgrade";

export interface RootTrial {
  readonly findings: Finding[];
  readonly notTried: Untried[];
  /** The call that replaced the new runtime, and its block, which leaves a stand-in as the code. */
  readonly again?: { readonly call: string; readonly block: BuiltBlock };
}

interface Way {
  readonly route: Route;
  /** Whether the sender had to be given funds. */
  readonly isFunded: boolean;
}

/** @param head The chain once the migrations have ended. */
export function tryRoot(rehearsal: Rehearsal, head: Head): RootTrial {
  return new RootCheck(rehearsal, head).run();
}

class RootCheck {
  private readonly before: Upgrader;
  private readonly after: Upgrader;
  private readonly size: number;

  constructor(
    private readonly rehearsal: Rehearsal,
    head: Head,
  ) {
    const { oldChain, newChain, start, old, now } = rehearsal;
    this.before = new Upgrader(oldChain, start, old);
    this.after = new Upgrader(newChain, head, now);
    this.size = now.bytes.length;
  }

  run(): RootTrial {
    let refused: string | undefined;
    for (const route of this.before.routes()) {
      if (isBlock(this.before.send(route, this.size, false)))
        return this.repeat({ route, isFunded: false });
      const funded = this.before.send(route, this.size, true);
      if (isBlock(funded)) return this.repeatFunded(route);
      refused ??= this.refusal(describe(route), funded);
    }
    return refused ? { findings: [unsendable(refused)], notTried: [] } : this.withoutKey();
  }

  private repeatFunded(route: Route): RootTrial {
    const trial = this.repeat({ route, isFunded: true });
    const message = `${route.sender} cannot pay for it, so the trial gave that account funds.`;
    return {
      ...trial,
      findings: [...trial.findings, finding("warning", "root", "This upgrade", message)],
    };
  }

  private repeat({ route, isFunded }: Way): RootTrial {
    const carriers = carriersOf(this.rehearsal.now.metadata);
    const { pallet, name } = route.carrier;
    const known = new Set(this.rehearsal.old.metadata.content.pallets.map((each) => each.name));
    // Its own pallet, or those that may have taken that one's place.
    const heirs = carriers.filter((each) => each.pallet === pallet || !known.has(each.pallet));
    const alike = heirs.filter((each) => each.name === name);
    const carrier = alike.find((each) => each.pallet === pallet) ?? alike[0];
    const sent = carrier && this.after.send({ ...route, carrier }, this.size, isFunded);
    if (carrier && isBlock(sent))
      return { findings: [], notTried: [], again: { call: labelOf(carrier), block: sent } };

    const was = `Root was reached by ${describe(route)}.`;
    const cause = carrier
      ? this.refusal(`After the upgrade, ${labelOf(carrier)}`, sent as string)
      : "The new runtime has no such call.";
    let lesser = "No other way was found, so the chain could never be upgraded again.";
    for (const other of this.after.routes()) {
      const block = this.after.send(other, this.size, isFunded);
      if (!isBlock(block)) continue;
      // Such as a call that skips a limit. Whoever sends upgrades would not know to use it.
      if (other.sender === route.sender && other.carrier.pallet === carrier?.pallet) {
        lesser = `Only a way round is left, by ${labelOf(other.carrier)}.`;
        continue;
      }
      const message = `${was} It is now reached by ${describe(other)}. Check that this is meant, and that someone holds that key.`;
      const again = { call: labelOf(other.carrier), block };
      return { findings: [finding("warning", "root", SUBJECT, message)], notTried: [], again };
    }
    if (heirs.length > 0)
      return {
        findings: [finding("break", "root", SUBJECT, `${was} ${cause} ${lesser}`)],
        notTried: [],
      };
    const message = `Root is gone. It was reached by ${describe(route)}, and ${pallet}'s calls were removed, which looks meant. Unless a vote can act as Root, the chain can never be upgraded again.`;
    const voted = this.withoutKey();
    return {
      ...voted,
      findings: [finding("warning", "root", SUBJECT, message), ...voted.findings],
    };
  }

  /** A vote cannot be held here, but the code that it would authorize must still fit. */
  private withoutKey(): RootTrial {
    const untried = (more: string): Untried => ({
      kind: "root",
      message: `Whether Root can still be reached, as no one transaction was found that reaches it. ${more}`,
    });
    const sent = this.after.sendAuthorized(this.size);
    if (isBlock(sent)) {
      const more = "An upgrade that Root had authorized did go through.";
      return { findings: [], notTried: [untried(more)], again: { call: AUTHORIZED, block: sent } };
    }
    if (!isBlock(this.before.sendAuthorized(0)))
      return {
        findings: [],
        notTried: [untried("Nor does the old runtime take an authorized upgrade.")],
      };
    const message = `${this.refusal(`After the upgrade, ${AUTHORIZED}`, sent)} So not even Root could authorize one.`;
    return { findings: [finding("break", "root", SUBJECT, message)], notTried: [] };
  }

  private refusal(call: string, cause: string): string {
    const reason = cause.replace(/\s+/g, " ").replace(/\.$/, "");
    return `${call} cannot set code of ${counted(this.size, "byte")}. ${reason}.`;
  }
}

function unsendable(refusal: string): Finding {
  return finding("break", "root", "This upgrade", `The old runtime would not take it. ${refusal}`);
}

function describe({ carrier, sender }: Route): string {
  return `${labelOf(carrier)} from ${sender}`;
}

function isBlock(sent: Sent | undefined): sent is BuiltBlock {
  return typeof sent === "object";
}
