// What is on show until the app is: the progress, and the front page that index.html holds.
import { isCrash, showCrash } from "./crash.js";
import { received } from "./modules.js";

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Keeps the bar at the share of these modules' bytes that have come. @param {string[]} modules */
export function showProgress(modules) {
  const names = [...new Set(modules)];
  const total = sum(names.map((name) => MODULE_BYTES[name]));
  const timer = setInterval(() => {
    const bar = /** @type {HTMLProgressElement | null} */ (document.querySelector("#loading progress"));
    if (bar) bar.value = sum(names.map((name) => received.get(name) ?? 0)) / total;
    else if (document.readyState !== "loading") clearInterval(timer);
  }, 100);
}

/**
 * Makes `root` the whole page. If the front page is on show, that waits until the app has drawn the same.
 * @param {HTMLElement} root
 * @returns {Promise<void>}
 */
export function replaceFrontPage(root) {
  const page = document.documentElement;
  return new Promise((resolve) => {
    const replaceIfReady = () => {
      const state = root.querySelector("main")?.dataset.state ?? "working";
      if (page.dataset.arrival === "front" && state === "working") return;
      observer.disconnect();
      delete page.dataset.arrival;
      const still = document.querySelectorAll("#front-page [disabled]");
      document.body.replaceChildren(root);
      // A script that holds one of them, and waits until it is enabled, would otherwise wait for ever.
      for (const control of still) control.removeAttribute("disabled");
      resolve();
    };
    const observer = new MutationObserver(replaceIfReady);
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ["data-state"] });
    observer.observe(page, { attributeFilter: ["data-arrival"] });
    replaceIfReady();
  });
}

/** @param {unknown} error */
export function showFailure(error) {
  const message = Object.assign(document.createElement("p"), { id: "loading", role: "alert" });
  message.textContent = `Staircase could not start. Check the connection, and reload the page. (${error})`;
  const show = () => {
    delete document.documentElement.dataset.arrival;
    document.body.replaceChildren(message);
    if (isCrash(error)) showCrash(error);
  };
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", show);
  else show();
}
