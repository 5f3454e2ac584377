// What is shown when the page's program panics. It cannot go on after that, so none of this is in Rust.

/** The boxes that were typed in. @type {Set<HTMLInputElement | HTMLTextAreaElement>} */
const typedIn = new Set();

/** A trap, or anything else that was thrown through the program and left it half way. @param {unknown} error */
export const isCrash = (error) =>
  error instanceof WebAssembly.RuntimeError || (error instanceof Error && /wasm-function|\[wasm code\]/.test(error.stack ?? ""));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {object} properties @param {(Node | string)[]} children
 */
function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

/** @param {string} label @param {string} value */
function copyBox(label, value) {
  const box = element("textarea", { value, readOnly: true, rows: 4 });
  box.setAttribute("aria-label", label);
  const copy = element("button", {}, "Copy");
  copy.onclick = async () => {
    box.select();
    try {
      await navigator.clipboard.writeText(value);
      copy.textContent = "Copied";
    } catch {
      copy.textContent = "Selected: copy it by hand";
    }
  };
  return element("div", { className: "copy-box" }, element("span", { className: "label" }, label), element("span", {}), copy, box);
}

/** The editor's draft goes too, since it may be what the program fails on. */
function startAfresh() {
  try {
    sessionStorage.removeItem("staircase.v1.draft");
  } catch {
    // Storage is blocked, so there is no draft.
  }
  location.hash = "";
  location.reload();
}

/** @param {unknown} error */
export function showCrash(error) {
  // The first fault is the cause of those that follow.
  if (document.getElementById("crash")) return;
  const typed = [...typedIn].map((box) => box.value).filter(Boolean).join("\n\n");
  const build = document.querySelector("script[src$='/start.js']")?.getAttribute("src")?.split("/")[0] ?? "staircase.html";
  const report = [location.href, error, build, navigator.userAgent].join("\n");
  const dialog = element(
    "dialog",
    { id: "crash" },
    element("h2", { id: "crash-title" }, "Staircase has stopped"),
    element("p", {}, "The fault is not yours. Please send the report to whoever gave you this site."),
    typed && copyBox("What you typed", typed),
    copyBox("Link and report", report),
    element(
      "div",
      { className: "dialog-foot" },
      element("button", { className: "primary", onclick: () => location.reload() }, "Reload"),
      element("button", { onclick: startAfresh }, "Go to the front page"),
      typed && element("span", { className: "aside" }, "Copy what you typed first."),
    ),
  );
  dialog.setAttribute("role", "alertdialog");
  dialog.setAttribute("aria-labelledby", "crash-title");
  // Nothing behind it works any more, so it stays open and keeps the keys to itself.
  dialog.onclose = () => dialog.showModal();
  dialog.onkeydown = (event) => event.stopPropagation();
  document.body.append(dialog);
  dialog.showModal();
}

export function watchForCrash() {
  /** @param {Event} event */
  function remember({ target }) {
    const isText = target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === "text");
    if (!isText) return;
    // Boxes that are gone are forgotten only now, since the crash may come just after Start has closed the editor.
    for (const box of typedIn) if (!box.isConnected) typedIn.delete(box);
    typedIn.add(target);
  }
  addEventListener("input", remember, { capture: true });
  addEventListener("error", ({ error }) => isCrash(error) && showCrash(error));
  addEventListener("unhandledrejection", ({ reason }) => isCrash(reason) && showCrash(reason));
}
