// A course site of the test's own: scorm-again in a page, with the package in a frame.
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";

/** What SCORM 1.2 allows, in characters. scorm-again is more lenient with some. */
const LONGEST = { suspend_data: 4096, student_response: 255, id: 255, raw: 255 };

function start({ cmi, longest }) {
  const api = new window.Scorm12API({ logLevel: 5 });
  api.loadFromJSON(cmi, "cmi");
  Object.assign(window, { API: api, faults: [], committed: null, isDown: false });
  const [set, commit] = [api.LMSSetValue.bind(api), api.LMSCommit.bind(api)];
  api.LMSSetValue = (element, value) => {
    const reply = set(element, value);
    if (reply !== "true" || value.length > longest[element.split(".").at(-1)]) window.faults.push(`${element} = ${value}`);
    return reply;
  };
  api.LMSCommit = (empty) => {
    if (window.isDown) return "false";
    window.committed = api.renderCMIToJSONObject().cmi;
    return commit(empty);
  };
  document.body.append(Object.assign(document.createElement("iframe"), { src: "package/index.html", title: "Package", width: 900, height: 650 }));
}

/** Launches the package for a student, and gives its frame. */
export async function launch(app, zip, student, suspended = "") {
  const { page, site } = app;
  const body = Buffer.from(unzipSync(zip)["index.html"]);
  await page.route(`${site}course/package/index.html`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.route(`${site}course/`, (route) => route.fulfill({ contentType: "text/html", body: '<!doctype html><link rel="icon" href="data:,"><body>' }));
  await page.goto(`${site}course/`);
  await page.evaluate(readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8"));
  await page.evaluate(start, { cmi: { core: { student_id: student }, suspend_data: suspended }, longest: LONGEST });
  return page.frameLocator("iframe");
}
