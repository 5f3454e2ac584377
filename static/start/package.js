// A SCORM package is staircase.html with the link that it opens at. crates/export/src/scorm.rs writes it.
import { isFrontPage } from "./link.js";
import { isSingleFile } from "./modules.js";

const marker = (/** @type {ParentNode} */ page) => page.querySelector('meta[name="staircase-package"]');

export function openPackage() {
  const link = marker(document)?.getAttribute("content");
  if (link && (isFrontPage(location.hash) || !location.hash.startsWith("#/"))) history.replaceState(null, "", link);
}

/** The text of staircase.html, for src/exercises/package.rs. Over file:// it is put together from the page. */
export async function wholeApp() {
  if (!isSingleFile) {
    const response = await fetch("staircase.html");
    if (!response.ok) throw new Error(response.statusText);
    return response.text();
  }
  const head = /** @type {HTMLElement} */ (document.head.cloneNode(true));
  marker(head)?.setAttribute("content", "");
  const body = '<div id="loading"><p>Loading Staircase…</p><progress aria-label="Loading Staircase" value="0"></progress></div>';
  return `<!doctype html>\n<html lang="en">${head.outerHTML}<body>${body}</body></html>`;
}
