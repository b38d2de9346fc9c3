// @ts-check
// Shortcuts. Everything can also be reached with Tab and Enter alone.
import { searchBox } from "./filters.js";

const ARROWS = new Map([["ArrowUp", [-1, 0]], ["ArrowDown", [1, 0]], ["ArrowLeft", [0, -1]], ["ArrowRight", [0, 1]]]);

/** @param {KeyboardEvent} event */
export function handleShortcut(event) {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
  const next = target.closest("dialog") ? undefined : destination(key, target);
  if (!next) return;
  event.preventDefault();
  next.focus();
}

/**
 * @param {string} key
 * @param {Element} from
 */
function destination(key, from) {
  const rows = Array.from(document.querySelectorAll(".results tbody tr:not(.group)"));
  if (from === searchBox) return key === "Enter" || key === "ArrowDown" ? rows[0]?.querySelector("a") : undefined;
  if (key === "/") return searchBox;
  const [down, across] = ARROWS.get(key) ?? [];
  const cell = from.closest("td, th");
  const row = rows.findIndex((each) => each === cell?.parentElement);
  if (down === undefined || across === undefined || row < 0 || !(cell instanceof HTMLTableCellElement)) return;
  return rows[row + down]?.children[cell.cellIndex + across]?.querySelector("a");
}
