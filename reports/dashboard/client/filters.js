// @ts-check
// The search box and the filters. They are built once, so that typing never loses the focus.
import { el } from "./dom.js";
import { allCases, implementations } from "./model.js";
import { STATUS_FILTERS } from "./selection.js";
import { choose, chosen, NO_FILTERS } from "./state.js";

export const searchBox = el("input", { type: "search", name: "q", placeholder: "Id, title, rule or call  ( / )" });

const pickers = [
  picker("status", Array.from(STATUS_FILTERS, ([value, { label }]) => [value, label])),
  picker("api", plainOptions([...new Set(allCases.map(({ api }) => api))].sort())),
  picker("basis", plainOptions(["documented", "corroborated", "open"])),
  picker("only", plainOptions(implementations.map(({ name }) => name))),
];

const clearButton = el("button", { type: "button" }, "Clear filters");

/** @param {string[]} values */
function plainOptions(values) {
  return values.map((value) => [value, value]);
}

/**
 * @param {string} name
 * @param {string[][]} options Each a value and its label.
 */
function picker(name, options) {
  return el("select", { name }, [["", "any"], ...options].map(([value, label]) => el("option", { value }, label)));
}

export function filterBar() {
  const labels = ["Search", "Status", "API", "Basis", "Implementation"];
  const fields = [searchBox, ...pickers].map((control, index) => {
    control.addEventListener("input", () => choose({ [control.name]: control.value, page: "" }));
    return el("label", {}, labels[index], control);
  });
  clearButton.addEventListener("click", () => {
    choose(NO_FILTERS);
    searchBox.focus();
  });
  return el("div", { class: "filters", role: "search" }, fields, clearButton);
}

/** Makes the controls show what the address says. */
export function syncFilters() {
  for (const control of [searchBox, ...pickers]) {
    if (control.value !== chosen(control.name)) control.value = chosen(control.name);
  }
  clearButton.disabled = !Object.keys(NO_FILTERS).some(chosen);
}
