// How a regex, a grammar or a set was read.
import { make, text } from "./page.js";

/** @typedef {{type: string, text?: string, leaf?: number, parts?: RegexNode[]}} RegexNode */
/** @typedef {{text: string, terminal: boolean}} Sign */
/** @typedef {{left: Sign[], alternatives: Sign[][]}} Rule */

/**
 * Alternatives stand one above the other, factors side by side, and a repeat is a frame with its count.
 * @param {RegexNode} node
 * @returns {HTMLElement}
 */
export function drawRegex(node) {
  const parts = (node.parts ?? []).map(drawRegex);
  if (node.type === "union") {
    return make("span", "union", ...parts.flatMap((part) => [make("span", "or", text("browser.or")), part]).slice(1));
  }
  if (node.type === "repeat") {
    return make("span", "repeat", make("span", "body", ...parts), make("sup", "", node.text ?? ""));
  }
  const element = make("span", node.type, node.text ?? "", ...parts);
  if (node.leaf !== undefined) {
    element.dataset.leaf = String(node.leaf);
  }
  return element;
}

/** @param {Sign[]} form */
function drawForm(form) {
  const signs = form.map((sign) => (sign.terminal ? make("span", "symbol", sign.text) : make("var", "", sign.text)));
  return make("span", "concat", ...(signs.length > 0 ? signs : [make("span", "empty", "ε")]));
}

/** @param {Rule[]} rules */
export function drawGrammar(rules) {
  const rows = rules.flatMap((rule) => [
    drawForm(rule.left),
    make("span", "", "→"),
    make("span", "alternatives", ...rule.alternatives.flatMap((form) => [make("span", "bar", "|"), drawForm(form)]).slice(1)),
  ]);
  return make("div", "grammar", ...rows);
}

/** @param {string[]} words */
export function drawWords(words) {
  return make("span", "alternatives", ...words.map((word) => make("span", "symbol", word)));
}
