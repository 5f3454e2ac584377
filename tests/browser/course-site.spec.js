import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "./support/app.js";
import { launch } from "./support/course-site.js";
import { SITE } from "./support/host.js";
import { linkTo, sheet, SPOLY } from "./support/sheets.js";
import { Student } from "./support/student.js";

const exported = (app) => app.download(() => app.choose("Export", "SCORM package"));
const question = (frame, number) => new Student(frame.getByRole("region", { name: `Question ${number}`, exact: true }));
const committed = (page) => page.evaluate(() => window.committed);

test("a package reports each answer, retries a commit, and resumes on another computer", async ({ app, page }) => {
  await app.open(linkTo(sheet("variants: yes", `${SPOLY.replace("order", "points: 3\norder")}===\ntask: remainder\nseed: 5`), "worksheet-editor"));
  const zip = await exported(app);
  const manifest = await page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, "text/xml").documentElement;
    const resource = root.querySelector(`resource[identifier="${root.querySelector("item").getAttribute("identifierref")}"]`);
    return [root.namespaceURI, root.querySelector("schemaversion").textContent, resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"), resource.getAttribute("href")];
  }, strFromU8(unzipSync(zip)["imsmanifest.xml"]));
  expect(manifest).toEqual(["http://www.imsproject.org/xsd/imscp_rootv1p1p2", "1.2", "sco", "index.html"]);

  let frame = await launch(app, zip, "0012345");
  await question(frame, 1).enter("y");
  await expect.poll(() => committed(page)).toMatchObject({ core: { score: { raw: "0" }, lesson_status: "incomplete" } });
  await page.evaluate(() => (window.isDown = true));
  await question(frame, 1).enter("x - y^2");
  await expect(frame.getByRole("alert")).toContainText("has not saved");
  await page.evaluate(() => (window.isDown = false));
  await expect(frame.getByText("Score: 75 of 100")).toBeVisible();
  await question(frame, 2).enter("12345");
  await expect.poll(() => committed(page)).toMatchObject({ core: { score: { raw: "75" }, lesson_status: "completed" } });
  const cmi = await committed(page);
  expect(Object.values(cmi.interactions).filter((each) => each.id).map(({ id, result }) => `${id} ${result}`)).toEqual(["q1 wrong", "q1 correct", "q2 wrong"]);
  expect(await page.evaluate(() => window.faults)).toEqual([]);
  const variant = await question(frame, 2).scope.getByRole("list", { name: "Given" }).textContent();

  frame = await launch(app, zip, "0012345", cmi.suspend_data);
  await question(frame, 1).isTold("Right");
  await expect(question(frame, 2).box).toHaveValue("12345");
  frame = await launch(app, zip, "0054321");
  await expect(question(frame, 1).box).toHaveValue("");
  await expect(question(frame, 2).scope.getByRole("list", { name: "Given" })).not.toHaveText(variant);
});

test("work that does not fit keeps its score, and the student is told", async ({ app, page }) => {
  await app.open(linkTo(sheet("", `${SPOLY}===\ntask: lead\nseed: 1`), "worksheet-editor"));
  const frame = await launch(app, await exported(app), "0012345");
  await question(frame, 1).enter("x - y^2");
  await question(frame, 2).box.fill(Array.from({ length: 200 }, (_, n) => createHash("sha256").update(`${n}`).digest("hex")).join(" "));
  await expect(frame.getByText("no room for the text of 1 answer")).toBeVisible();
  expect([(await committed(page)).core.score.raw, await page.evaluate(() => window.faults)]).toEqual(["50", []]);
});

test("the single file makes a package of a lesson with no network", async ({ page, browser, site }) => {
  await page.goto(`${pathToFileURL(resolve(SITE, "staircase.html"))}#/learn?lesson=why`);
  await page.getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: /^SCORM/ }).click()]);
  const zip = Buffer.concat(await (await download.createReadStream()).toArray());
  const other = await browser.newPage();
  await question(await launch({ page: other, site }, zip, "0012345"), 1).enter("(2, 1), (1, 2)");
  await expect.poll(async () => (await committed(other))?.core.score.raw).toBe("25");
  await other.close();
});

test("an embedded exercise tells its parent its height and score, and listens to no one else", async ({ app, page, site }) => {
  const source = `${site}#/practice?task=spoly&order=lex&ideal=x^2-y,xy-1&mode=embed`;
  const body = `<!doctype html><link rel="icon" href="data:,"><script>heard = []; onmessage = (event) => heard.push(event.data)</script><iframe src="${source}" width="700" height="500"></iframe>`;
  await page.route(`${site}book`, (route) => route.fulfill({ contentType: "text/html", body }));
  const heard = (subject) => page.evaluate((subject) => window.heard.findLast((message) => message.subject === subject), subject);
  await page.goto(`${site}book`);
  const student = new Student(page.frameLocator("iframe"));
  await student.enter("x - y^2");
  await expect.poll(() => heard("SPLICE.reportScoreAndState")).toMatchObject({ score: 1 });
  const height = await page.frames()[1].evaluate(() => document.querySelector("main").clientHeight);
  await expect.poll(() => heard("lti.frameResize")).toMatchObject({ height });
  const { state } = await heard("SPLICE.reportScoreAndState");

  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await expect(student.box).toHaveValue("");
  const reply = { subject: "SPLICE.getState.response", message_id: (await heard("SPLICE.getState")).message_id, state };
  await page.frames()[1].evaluate((reply) => new Promise((done) => { addEventListener("message", () => setTimeout(done, 100)); postMessage(reply); }), reply);
  await expect(student.box).toHaveValue("");
  await page.evaluate((reply) => frames[0].postMessage(reply, "*"), reply);
  await student.isTold("Right");
  await expect(app.main).toHaveCount(0);
});
