// The files of this folder are one script. OBS 30 has Chromium 103, so they use nothing newer.
"use strict";

/** @typedef {{id: string, type: string}} Message */

const stage = /** @type {HTMLElement} */ (document.querySelector("main"));
const page = /** @type {{view: "alerts" | "chat" | "goal", key: string, socket: string}} */ (document.body.dataset);

/**
 * A string among the children is always text.
 * @param {string} tag
 * @param {string} classes
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  made.className = classes;
  made.append(...children);
  return made;
}

/**
 * @param {string} path on a grid of 24
 * @returns {SVGElement}
 */
function icon(path) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.appendChild(document.createElementNS(svg.namespaceURI, "path")).setAttribute("d", path);
  return svg;
}

/**
 * @param {number} millis
 * @returns {Promise<void>}
 */
const sleep = millis => new Promise(resolve => setTimeout(resolve, millis));

