// @ts-check
// A status is always shown by a symbol or a word. Its colour only repeats that.
import { el, numeral } from "./dom.js";

/** @import { Evidence } from "../data.ts" */
/** @typedef {Evidence["status"] | "none"} Shown */
/** @typedef {Record<Shown, number>} Tally */

/** @type {Record<Shown, { symbol: string, word: string, tone: string }>} */
export const LOOKS = {
  fail: { symbol: "✕", word: "fail", tone: "bad" },
  crash: { symbol: "↯", word: "crash", tone: "bad" },
  timeout: { symbol: "◷", word: "timeout", tone: "bad" },
  none: { symbol: "○", word: "no result", tone: "absent" },
  skip: { symbol: "⊘", word: "skip", tone: "wary" },
  observed: { symbol: "◆", word: "observed", tone: "noted" },
  pass: { symbol: "✓", word: "pass", tone: "good" },
};

export const WORST_FIRST = /** @type {Shown[]} */ (Object.keys(LOOKS));

/** @param {Shown} status */
export function isFailing(status) {
  return LOOKS[status].tone === "bad";
}

/** @param {Iterable<Shown>} statuses */
export function tallyOf(statuses) {
  const tally = { fail: 0, crash: 0, timeout: 0, none: 0, skip: 0, observed: 0, pass: 0 };
  for (const status of statuses) tally[status]++;
  return tally;
}

/** @param {Tally} tally */
export function failuresIn(tally) {
  return tally.fail + tally.crash + tally.timeout;
}

/** @param {Tally} tally */
export function statusesIn(tally) {
  return WORST_FIRST.filter((status) => tally[status] > 0);
}

/** @param {Tally} tally */
export function tallyText(tally) {
  return statusesIn(tally).map((status) => `${numeral(tally[status])} ${LOOKS[status].word}`).join(", ");
}

/** @param {Shown} status */
export function badge(status, text = LOOKS[status].word) {
  const { symbol, tone } = LOOKS[status];
  return el("span", { class: `badge ${tone}` }, el("span", { "aria-hidden": "true" }, symbol), " ", text);
}

/**
 * A result's badge. That of an open question is its answer.
 * @param {Evidence | undefined} evidence
 */
export function resultBadge(evidence) {
  if (!evidence) return badge("none");
  const text = evidence.status === "observed" && evidence.outcome ? evidence.outcome : evidence.status;
  return badge(evidence.status, evidence.attempts ? `${text} (flaky)` : text);
}
