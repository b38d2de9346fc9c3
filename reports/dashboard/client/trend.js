// @ts-check
// The chart of an implementation's runs. The list of runs beside it says the same in words, and takes the keyboard.
import { CHANGE_LOOKS } from "./changes.js";
import { el, numeral, quantity, svg } from "./dom.js";
import { isWhole } from "./model.js";
import { choose, runChoice } from "./state.js";
import { failuresIn } from "./status.js";

/** @import { Run } from "./model.js" */
/** @import { Column } from "./selection.js" */

// In pixels. Across, the chart takes the width that it is given.
const PLOT = { top: 18, bottom: 92, height: 98 };

const failures = (/** @type {Run} */ { tally }) => failuresIn(tally);
const skips = (/** @type {Run} */ { tally }) => tally.skip;

/** @param {Run} run */
function regressionsIn({ changes }) {
  return changes.filter(([, kind]) => kind === "regressions").length;
}

/** @param {Run} run */
export function runText(run) {
  const regressions = regressionsIn(run);
  return `${run.name}: ${numeral(failures(run))} failing` +
    (run.tally.skip > 0 ? `, ${numeral(run.tally.skip)} skipped` : "") +
    (regressions > 0 ? `, ${quantity(regressions, "regression")}` : "") + (isWhole(run) ? "" : " (partial)");
}

/** @param {Column} column With two runs or more. */
export function trendChart({ name, runs, run: shown }) {
  const { top, bottom, height } = PLOT;
  // A partial run has fewer failures for the wrong reason, so the lines pass it by.
  const whole = runs.filter(isWhole);
  // A steady number of skips is no news, and would flatten the line of failures.
  const skipsVary = new Set(whole.map(skips)).size > 1;
  const highest = Math.max(1, ...runs.map(failures), ...skipsVary ? whole.map(skips) : []);
  const band = 100 / (runs.length - 1);
  const radius = band < 4 ? 2 : 3.5;
  const x = (/** @type {Run} */ run) => `${band * run.index}%`;
  const y = (/** @type {number} */ count) => bottom - (bottom - top) * count / highest;
  const line = (/** @type {string} */ className, /** @type {typeof skips} */ count) =>
    whole.map((to, at) => {
      const from = whole[at - 1];
      return from && svg("line", { class: className, x1: x(from), y1: y(count(from)), x2: x(to), y2: y(count(to)) });
    });
  const grid = [0, highest].flatMap((count) => [
    svg("line", { class: "grid", x1: 0, x2: "100%", y1: y(count), y2: y(count) }),
    svg("text", { x: -10, y: y(count) + 4, "text-anchor": "end" }, numeral(count)),
  ]);
  const points = runs.map((run) => {
    const point = svg(
      "g",
      { class: run === shown ? "point shown" : "point" },
      svg("title", {}, runText(run)),
      svg("line", { x1: x(run), x2: x(run), y1: 2, y2: height, "stroke-width": 2 * radius + 2 }),
      svg("circle", { class: !isWhole(run) && "partial", cx: x(run), cy: y(failures(run)), r: radius }),
      regressionsIn(run) > 0 && svg("text", { x: x(run), y: 11 }, CHANGE_LOOKS.regressions.symbol),
    );
    point.addEventListener("click", () => choose({ [runChoice(name)]: String(run.index + 1) }));
    return point;
  });
  const chart = svg(
    "svg",
    { width: "100%", height, role: "img", "aria-label": `Failing cases in ${runs.length} runs of ${name}` },
    grid,
    skipsVary && line("skipped", skips),
    line("failing", failures),
    points,
  );
  const axis = el("div", { class: "axis" }, [runs[0], runs.at(-1)].map((run) => el("span", {}, run?.name)));
  const key = [
    el("span", { class: "bad" }, "━ failing"),
    skipsVary && el("span", { class: "wary" }, "┅ skipped"),
    runs.some(regressionsIn) && el("span", {}, `${CHANGE_LOOKS.regressions.symbol} has regressions`),
    whole.length < runs.length && el("span", {}, "○ partial"),
  ];
  return el("figure", { class: "trend" }, chart, axis, el("figcaption", {}, key));
}
