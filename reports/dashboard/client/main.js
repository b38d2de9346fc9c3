// @ts-check
// Lays the page out, and redraws it whenever the address changes.
import { cardsView } from "./cards.js";
import { caseListView } from "./case_list.js";
import { caseView } from "./case_view.js";
import { changesView } from "./changes.js";
import { el, idText, numeral, quantity } from "./dom.js";
import { filterBar, searchBox, syncFilters } from "./filters.js";
import { handleShortcut } from "./keyboard.js";
import { casesByRule, matrixView } from "./matrix.js";
import { allCases, catalogue, implementations } from "./model.js";
import { filtered, shownColumns } from "./selection.js";
import { choose, chosen, linkTo, NO_FILTERS } from "./state.js";

/** @import { Case } from "./model.js" */

const overview = el("div");
const listing = el("div", { id: "listing" });
const announcer = el("p", { class: "unseen", role: "status" });
const explorer = el("section", {}, el("h2", {}, "Results"), filterBar(), announcer, listing);
const dialog = el("dialog", { "aria-labelledby": "case-title" });
const drawn = { runs: "", choices: "" };

function overviewView() {
  const columns = shownColumns();
  return [el("section", { id: "changes" }, changesView(columns)), el("section", {}, cardsView(columns))];
}

/** @param {Case} subject */
function openRuleOf({ rules }) {
  return rules.find((id) => catalogue.get(id)?.basis === "open") ?? "";
}

function listingView() {
  const { columns, cases } = filtered();
  const rules = casesByRule(cases);
  const open = cases.filter(({ basis }) => basis === "open");
  const tabs = [
    { view: "rules", name: "Rules", count: rules.length, draw: () => matrixView(rules, columns) },
    { view: "cases", name: "Cases", count: cases.length, draw: () => caseListView(cases, columns) },
    { view: "open", name: "Open questions", count: open.length, draw: () => caseListView(open, columns, openRuleOf) },
  ];
  const current = tabs.find(({ view }) => view === chosen("view")) ?? tabs[0];
  const links = tabs.map(({ view, name, count }) => {
    const href = linkTo({ view, page: "" });
    const attributes = { id: `tab-${view}`, href, "aria-current": view === current?.view && "page" };
    return el("a", attributes, name, " ", el("span", { class: "muted" }, numeral(count)));
  });
  const rule = chosen("rule");
  const ruleChip = rule && el("a", { class: "tag", href: linkTo({ rule: "", page: "" }) }, "rule ", idText(rule), " ✕");
  announcer.textContent = `${quantity(rules.length, "rule")}, ${quantity(cases.length, "case")}`;
  return [
    el("nav", { class: "tabs", "aria-label": "Views" }, links, ruleChip),
    ...current?.count ? current.draw() : [el("p", { class: "panel muted" }, "Nothing matches.")],
  ];
}

function redraw() {
  const focused = document.activeElement;
  const id = chosen("case");
  if (!id) dialog.close();
  const runs = JSON.stringify(shownColumns().map(({ run }) => run.index));
  const choices = JSON.stringify([runs, ["view", ...Object.keys(NO_FILTERS)].map(chosen)]);
  // Opening a case leaves the page behind it alone, so that the focus has somewhere to return to.
  if (drawn.runs !== runs) overview.replaceChildren(...overviewView());
  if (drawn.choices !== choices) {
    listing.replaceChildren(...listingView());
    syncFilters();
  }
  Object.assign(drawn, { runs, choices });
  if (id) {
    dialog.replaceChildren(el("div", {}, caseView(id)));
    if (!dialog.open) dialog.showModal();
  }
  document.title = id ? `${id} · omcts dashboard` : "omcts dashboard";
  if (focused && !focused.isConnected) document.getElementById(focused.id)?.focus();
}

/**
 * A link that picks other results also brings them into sight, and takes the focus there.
 * @param {MouseEvent} event
 */
function followLink(event) {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  if (!link || link.id || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (new URLSearchParams(link.hash.slice(1)).has("case")) return;
  event.preventDefault();
  location.hash = link.hash;
  redraw();
  explorer.scrollIntoView();
  /** @type {HTMLElement | null} */ (listing.querySelector("[aria-current]"))?.focus({ preventScroll: true });
}

function pageHeader() {
  const runCount = implementations.reduce((sum, { runs }) => sum + runs.length, 0);
  const sizes = [
    quantity(implementations.length, "implementation"),
    quantity(runCount, "run"),
    quantity(allCases.length, "case"),
  ];
  const skip = el("button", { type: "button", class: "unseen" }, "Skip to the results");
  skip.addEventListener("click", () => searchBox.focus());
  const title = el("h1", {}, "omcts ", el("span", { class: "muted" }, "output-merger conformance"));
  return el("header", {}, skip, title, el("p", { class: "muted" }, sizes.join(" · ")));
}

dialog.addEventListener("cancel", () => choose({}));
dialog.addEventListener("click", ({ target }) => target === dialog && choose({}));
addEventListener("click", followLink);
addEventListener("keydown", handleShortcut);
addEventListener("hashchange", redraw);
document.body.append(pageHeader(), el("main", {}, overview, explorer), dialog);
redraw();
