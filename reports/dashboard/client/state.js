// @ts-check
// All that the user has chosen stands in the address, after the #, so that every view has a link.

/** @typedef {Record<string, string | undefined>} Choices An empty value or undefined takes a choice back. */

export const NO_FILTERS = { q: "", status: "", api: "", basis: "", only: "", rule: "", page: "" };

/** @param {string} name */
export function chosen(name) {
  return new URLSearchParams(location.hash.slice(1)).get(name) ?? "";
}

/**
 * The address of the present view with some choices changed. It has no open case unless it is given one.
 * @param {Choices} choices
 */
export function linkTo(choices) {
  const parameters = new URLSearchParams(location.hash.slice(1));
  for (const [name, value] of Object.entries({ case: "", on: "", ...choices })) {
    if (value) parameters.set(name, value);
    else parameters.delete(name);
  }
  // A bare # would scroll to the top.
  return `#${String(parameters) || "view=rules"}`;
}

/**
 * Changes the view, and adds no step to the browser's history.
 * @param {Choices} choices
 */
export function choose(choices) {
  location.replace(linkTo(choices));
}

/**
 * The name of the choice that says which of an implementation's runs is shown, from 1.
 * @param {string} implementation
 */
export function runChoice(implementation) {
  return `run.${implementation}`;
}
