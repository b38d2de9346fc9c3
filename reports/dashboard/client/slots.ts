// The picture of one table: its slots side by side, with expected above actual.
import type { Cells, Mismatch } from "../../../harness/results/mod.ts";
import { el } from "./dom.ts";
import { texelMismatchPicture } from "./texels.ts";
import { naturalOrder } from "./words.ts";

type Line = readonly [label: string, cells: Cells];

/** The key of the one cell of a table that has no slots, such as dsv. */
export const LONE_KEY = "value";

const SLOTS_ACROSS = 8;
const NAMES_ACROSS = 4;
/** A description has a line of words in each cell. */
const LINES_ACROSS = 2;

/** The first slots of these tables are drawn even when empty, so that a gap looks like one. */
const DRAWN_SLOTS = new Map([["rtvs", 8], ["uavs", 8], ["csUavs", 8], ["soTargets", 4]]);
const EMPTY_WORDS = new Map([
  ["written", "untouched"],
  ["counters", "not read"],
  ["addedReferences", "0"],
  ["returned.rtvs", "not returned"],
  ["returned.uavs", "not returned"],
  ["returned.overrun", "none"],
]);

function cellAt(cells: Cells, key: string): string | undefined {
  return Object.hasOwn(cells, key) ? cells[key] : undefined;
}

function strip(name: string, keys: readonly string[], lines: readonly Line[]): HTMLElement {
  const differs = keys.map((key) => new Set(lines.map(([, cells]) => cellAt(cells, key))).size > 1);
  const heads = keys.map((key, at) =>
    el("th", { scope: "col", class: differs[at] && "bad" }, key !== LONE_KEY && key, differs[at] && " ≠")
  );
  const rows = lines.map(([label, cells]) => {
    const boxes = keys.map((key, at) => {
      const value = cellAt(cells, key);
      const className = `${value === undefined ? "empty" : "held"}${differs[at] ? ` differs ${label}` : ""}`;
      return el("td", { class: className }, value ?? EMPTY_WORDS.get(name) ?? "NULL");
    });
    return el("tr", {}, el("th", { scope: "row" }, label), boxes);
  });
  return el("table", { class: "slots" }, el("tr", {}, el("th", { class: "name" }, name), heads), rows);
}

/** The name is such as rtvs or srvs.ps. The lines are one that was seen, or the expected and then the actual one. */
export function slotPicture(name: string, lines: readonly Line[]): HTMLElement {
  const drawn = Array.from({ length: DRAWN_SLOTS.get(name) ?? 0 }, (_, slot) => String(slot));
  const used = lines.flatMap(([, cells]) => Object.keys(cells));
  const keys = [...new Set([...drawn, ...used])].sort(naturalOrder);
  if (keys.length === 0) keys.push(LONE_KEY);
  const short = keys.every((key) => /^\d+$/.test(key)) ? SLOTS_ACROSS : NAMES_ACROSS;
  const fitting = name.startsWith("descriptions.") ? LINES_ACROSS : short;
  const across = matchMedia("(width < 56rem)").matches ? fitting / 2 : fitting;
  const strips = [];
  for (let at = 0; at < keys.length; at += across) strips.push(strip(name, keys.slice(at, at + across), lines));
  return el("div", { class: "scroller picture" }, strips);
}

/** `objects` are the lines of the case, which name the formats of its views. */
export function mismatchPicture(mismatch: Mismatch, objects: readonly string[]): HTMLElement {
  const { table, expected, actual } = mismatch;
  if (table === "texels") return texelMismatchPicture(mismatch, objects);
  return slotPicture(table, [["expected", expected], ["actual", actual]]);
}
