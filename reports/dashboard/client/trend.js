// @ts-check
// The chart of an implementation's runs. The list of runs beside it says the same in words, and takes the keyboard.
import { CHANGE_LOOKS } from "./changes.js";
import { el, numeral, quantity, svg } from "./dom.js";
import { isWhole } from "./model.js";
import { choose, runChoice } from "./state.js";
import { failuresIn } from "./status.js";

/** @import { Run } from "./model.js" */
/** @import { Column } from "./selection.js" */

const PLOT = { left: 44, right: 310, top: 18, bottom: 78 };
const AXIS_NAME_LENGTH = 22;

/** @param {Run} run */
function regressionsIn({ changes }) {
  return changes.filter(([, kind]) => kind === "regressions").length;
}

/** @param {Run} run */
export function runText(run) {
  const regressions = regressionsIn(run);
  return `${run.name}: ${numeral(failuresIn(run.tally))} failing` +
    (run.tally.skip > 0 ? `, ${numeral(run.tally.skip)} skipped` : "") +
    (regressions > 0 ? `, ${quantity(regressions, "regression")}` : "") + (isWhole(run) ? "" : " (partial)");
}

/** @param {Column} column With two runs or more. */
export function trendChart({ name, runs, run: shown }) {
  const { left, right, top, bottom } = PLOT;
  const highest = Math.max(1, ...runs.flatMap(({ tally }) => [failuresIn(tally), tally.skip]));
  const band = (right - left) / (runs.length - 1);
  const width = Math.min(band, 18);
  const x = (/** @type {Run} */ run) => left + band * run.index;
  const y = (/** @type {number} */ count) => bottom - (bottom - top) * count / highest;
  // A partial run has fewer failures for the wrong reason, so the lines pass it by.
  const line = (/** @type {string} */ className, /** @type {(run: Run) => number} */ count) =>
    svg("polyline", { class: className, points: runs.filter(isWhole).map((run) => [x(run), y(count(run))]).join(" ") });
  const grid = [0, highest].flatMap((count) => [
    svg("line", { class: "grid", x1: left, x2: right, y1: y(count), y2: y(count) }),
    svg("text", { x: left - 12, y: y(count) + 3, "text-anchor": "end" }, numeral(count)),
  ]);
  const points = runs.map((run) => {
    const point = svg(
      "g",
      { class: run === shown ? "point shown" : "point" },
      svg("title", {}, runText(run)),
      svg("rect", { x: x(run) - width / 2, y: 2, width, height: bottom + 2 }),
      svg("circle", {
        class: !isWhole(run) && "partial",
        cx: x(run),
        cy: y(failuresIn(run.tally)),
        r: band < 9 ? 2 : 3,
      }),
      regressionsIn(run) > 0 && svg("text", { x: x(run), y: 11 }, CHANGE_LOOKS.regressions.symbol),
    );
    point.addEventListener("click", () => choose({ [runChoice(name)]: String(run.index + 1) }));
    return point;
  });
  const anySkips = runs.some(({ tally }) => tally.skip > 0);
  const chart = svg(
    "svg",
    { viewBox: "0 0 320 96", role: "img", "aria-label": `Failing cases in ${runs.length} runs of ${name}` },
    grid,
    anySkips && line("skipped", ({ tally }) => tally.skip),
    line("failing", ({ tally }) => failuresIn(tally)),
    points,
    svg("text", { x: left, y: 93 }, axisName(runs[0])),
    svg("text", { x: right, y: 93, "text-anchor": "end" }, axisName(runs.at(-1))),
  );
  const key = [
    el("span", { class: "bad" }, "━ failing"),
    anySkips && el("span", { class: "wary" }, "┅ skipped"),
    runs.some(regressionsIn) && el("span", {}, `${CHANGE_LOOKS.regressions.symbol} has regressions`),
    !runs.every(isWhole) && el("span", {}, "○ partial"),
  ];
  return el("figure", { class: "trend" }, chart, el("figcaption", {}, key));
}

/** @param {Run | undefined} run */
function axisName(run) {
  const name = run?.name ?? "";
  return name.length > AXIS_NAME_LENGTH + 1 ? `${name.slice(0, AXIS_NAME_LENGTH)}…` : name;
}
