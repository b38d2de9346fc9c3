// @ts-check
/// <reference lib="dom" />
// Elements are built, never parsed, so a report's text cannot become markup.

/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/**
 * @template {Element} Made
 * @param {Made} element
 * @param {Attributes} attributes
 * @param {(Child | readonly Child[])[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children.flat()) {
    if (child || child === 0) element.append(child instanceof Node ? child : String(child));
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Child | readonly Child[])[]} children
 */
export function el(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {(Child | readonly Child[])[]} children
 */
export function svg(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * A table that scrolls sideways where the window is too narrow for it.
 * @param {string} className
 * @param {readonly (Child | readonly Child[])[]} head
 * @param {readonly HTMLElement[]} bodies
 */
export function table(className, head, bodies) {
  const headRow = el("tr", {}, head.map((cell) => el("th", { scope: "col" }, cell)));
  return el("div", { class: "scroller" }, el("table", { class: className }, el("thead", {}, headRow), bodies));
}

/**
 * An id that wraps after its dots.
 * @param {string} id
 */
export function idText(id) {
  return el("code", {}, id.split(/(?<=\.)/).flatMap((part) => [part, el("wbr")]));
}

/** @param {number} count */
export function numeral(count) {
  return count.toLocaleString("en");
}

/**
 * @param {number} count
 * @param {string} singular
 */
export function quantity(count, singular, plural = `${singular}s`) {
  return `${numeral(count)} ${count === 1 ? singular : plural}`;
}
