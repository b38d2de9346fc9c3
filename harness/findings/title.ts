// A sentence that could head a bug report: what happened, to what, after which call, under which condition.
import type { Cluster } from "./cluster.ts";
import { withArticle } from "./describe.ts";
import { listed, Phrases, shortened } from "./phrases.ts";
import { endingOf, THROWN } from "./ending.ts";

function drawnOutcome(phrases: Phrases): string {
  const { subject, draw, verb } = phrases;
  if (phrases.has("noun:SRV")) return `${draw} ${phrases.has("want:gone") ? "still reads" : "cannot read"} ${subject}`;
  if (verb === "stays") return `${draw} still writes ${subject}`;
  if (verb === "lost") return `${draw} does not write ${subject}`;
  if (verb === "moved") return `${draw} writes another slot's output to ${subject}`;
  if (verb === "misplaced") return `${draw} writes to the wrong place in ${subject}`;
  if (verb === "written") return `${draw} writes more than it may to ${subject}`;
  return verb === "garbled"
    ? `what ${draw} writes to ${subject} reads back as garbage`
    : `${draw} writes the wrong thing to ${subject}`;
}

/** What happened to what. */
function outcome(phrases: Phrases): string {
  const { subject, verb } = phrases;
  if (phrases.has("probe:counters")) return `the hidden counter of ${subject} is wrong`;
  if (phrases.has("probe:draw")) return drawnOutcome(phrases);
  if (verb === "moved") return `${subject} ends up in the wrong slot`;
  if (phrases.has("want:gone")) return `${subject} ${phrases.has("cause:ignored") ? "is bound" : "stays bound"}`;
  if (phrases.has("cause:bound")) return `${subject} is missing from its slot`;
  return phrases.has("want:bound") ? `${subject} is unbound` : `${subject} is bound wrongly`;
}

function meeting(phrases: Phrases): string {
  return `${phrases.has("how:first") ? "when its resource becomes" : "while its resource is"} ${phrases.other}`;
}

/** The event that should have decided it, as a clause to follow the outcome. */
function occasion(phrases: Phrases): string {
  const { call } = phrases;
  const how = phrases.common("how");
  const isCallKnown = call !== "a call";
  // Every event since a counter was set is a suspect, so the latest proves nothing unless the condition names it.
  if (phrases.has("probe:counters") && !phrases.isAbout("cause", "how")) return isCallKnown ? `after ${call}` : "";
  switch (phrases.common("cause")) {
    case "bound":
      return isCallKnown ? `after ${call}` : "";
    case "displaced":
      if (how === "replaced") return `after ${call} puts another view in its slot`;
      if (how === "nulled") return `after ${call} passes NULL for its slot`;
      return how === "leftOut" ? `after ${call} leaves its slot out` : `after ${call} empties or refills its slot`;
    case "pushedOut": {
      const taker = isCallKnown ? call : "a call with a keep sentinel";
      return `when ${taker} takes its slot${how === "nulled" ? " with a NULL entry" : ""}`;
    }
    case "conflict":
      return meeting(phrases);
    case "spared":
      return `when its resource is also ${phrases.other}, though the two do not conflict`;
    case "reset":
      return `after ${phrases.callName("")}`;
    case "ignored":
      if (how === "former") return "that its descriptor no longer holds";
      return `though ${call} passes it ${how === "besideSentinel" ? "beside a keep sentinel" : "past its count"}`;
    case "kept":
      return `after ${isCallKnown ? call : "a call with a keep sentinel"}, which should keep it`;
    case "restored":
      return `after ${phrases.callName("")}, which should restore it`;
    case "released":
      return "once the application has released it";
    case "overwritten":
      return `once ${phrases.callName("")} has changed the descriptor that it was bound from`;
    case "dropped":
      return "after an invalid call, which should change nothing";
    case "vanished":
      return `after ${phrases.callName("")}, which should not touch it`;
    default:
      return isCallKnown ? `after ${call}` : "";
  }
}

function invalidCall(phrases: Phrases): string {
  const flaws = phrases.common("flaw") ? [phrases.common("flaw")!] : phrases.variety("flaw");
  if (flaws.length <= 2) return `${phrases.call} is not dropped though ${listed(flaws, "or")}`;
  return `an invalid call is not dropped, as when ${flaws[0]} or ${flaws[1]}`;
}

/** For the tables that show no slot of a context. */
function wrongTable(phrases: Phrases): string {
  const { verb, leads } = phrases;
  const getter = phrases.common("name") ?? "a getter";
  const [kind, ...otherKinds] = new Set(leads.map(({ viewKind }) => viewKind));
  const view = withArticle(kind && otherKinds.length === 0 ? kind : "view");
  const table = phrases.common("probe") ?? "";
  if (verb === "unwritten") return "a getter leaves one of its outputs unwritten";
  if (table.startsWith("returned")) {
    const what = { "returned.rtvs": "targets", "returned.dsv": "DSV", "returned.uavs": "UAVs" }[table] ?? "views";
    return table === "returned.overrun"
      ? `${getter} writes past the end of an array`
      : `${getter} returns the wrong ${what}`;
  }
  if (table === "addedReferences") return `${getter} adds the wrong number of references to ${view}`;
  if (table === "releaseResult") return "Release of a view returns the wrong count";
  if (table === "counters") return "the hidden counter of a UAV is wrong though no call has touched it";
  if (table === "written") return "a draw writes memory that no view bound by the case covers";
  if (table === "freed") {
    return verb === "lost"
      ? `${view} is destroyed while it is still bound`
      : `${view} that is released and unbound is not destroyed`;
  }
  const after = phrases.common("name") ? ` after ${phrases.common("name")}` : "";
  return verb === "stays"
    ? `the ${table} table holds a view that no call put there`
    : `the ${table || "observed"} table is wrong${after}`;
}

function wrongBinding(phrases: Phrases): string {
  const { subject, verb } = phrases;
  const isGetter = !phrases.has("probe:draw") && !phrases.has("probe:counters");
  const isAboutSubject = phrases.isAbout("noun", "view", "place");
  if (
    phrases.has("cause:dropped") && (phrases.needed("flaw").length > 0 || !isAboutSubject) &&
    !phrases.has("probe:counters")
  ) {
    return invalidCall(phrases);
  }
  if (phrases.has("cause:appeared")) {
    return phrases.has("probe:draw")
      ? `${subject} is written though the latest draw should not reach it`
      : `${subject} that should be unbound is back after ${phrases.callName("")}`;
  }
  const isOfCall = isGetter && !isAboutSubject && !phrases.isAbout("if", "then") && phrases.callClause !== "";
  // Where only a DSV is ever missed, the rest of the call may well have worked.
  const isUndone = phrases.hasSeveralCauses ||
    (verb === "lost" && phrases.has("cause:bound") && !phrases.has("noun:DSV"));
  return isOfCall && isUndone
    ? `${phrases.call} does not take effect`
    : `${outcome(phrases)} ${occasion(phrases)}`.trim();
}

export function titleOfMismatches(cluster: Cluster): string {
  const phrases = new Phrases(cluster);
  return phrases.sentence(phrases.variety("noun").length > 0 ? wrongBinding(phrases) : wrongTable(phrases));
}

/** What the cases were doing, as far as the contrast with the survivors shows it. */
function activity(phrases: Phrases, effect: string): string {
  const isAboutSubject = phrases.isAbout("noun", "view", "place");
  const [flaw] = phrases.needed("flaw");
  if (flaw) return `${phrases.call} ${effect} when ${flaw}`;
  const after = phrases.isAbout("call") ? ` after ${phrases.call}` : "";
  if (phrases.isAbout("draw", "probe")) {
    return `${phrases.draw}${isAboutSubject ? ` with ${phrases.subject}` : ""} ${effect}${after}`;
  }
  if (isAboutSubject) return `a case with ${phrases.subject} ${effect}${after}`;
  if (phrases.isAbout("call", "name")) return `${phrases.call} ${effect}`;
  if (phrases.has("cause:conflict")) return `a conflict between two bindings ${effect}`;
  return phrases.vector && phrases.condition.length === 0
    ? `the case "${shortened(phrases.vector)}" ${effect}`
    : `a case ${effect}`;
}

const EFFECTS = { crash: "crashes the process", timeout: "hangs the process", refusal: "ends in an error" };

export function titleOfUnanswered(cluster: Cluster): string {
  const phrases = new Phrases(cluster);
  const { kind, message } = endingOf(cluster.members[0]!.result);
  if (kind === "fluke") return "The process dies now and then, and not again when the case runs alone";
  if (kind === "creation") return `${phrases.sentence(`${phrases.subject} cannot be created`)}: ${shortened(message)}`;
  const start = phrases.sentence(activity(phrases, EFFECTS[kind]));
  const detail = message.replace(/^The adapter (threw )?/, "").replace(/\.$/, "");
  // An exit code or a time limit adds little to a known cause.
  const isPlain = kind !== "refusal" && phrases.condition.length > 0 && !message.includes(THROWN);
  return detail && !isPlain ? `${start}: ${shortened(detail)}` : start;
}
