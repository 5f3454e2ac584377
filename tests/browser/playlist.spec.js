import { CUBIC, expect, test } from "./support/app.js";

const titles = (page) => page.getByRole("textbox", { name: /^Title of problem/ }).evaluateAll((boxes) => boxes.map((box) => box.value));

test("a playlist is built, reordered, shared, saved, reopened and presented", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}`);
  await app.button("Share").click();
  await app.button("Add to playlist").click();
  await app.button("Close").click();
  await app.openTool("Examples");
  await app.button("In the playlist: Euclid’s algorithm").click();
  await app.button("In the playlist: Two cubics").click();
  await page.getByRole("link", { name: "Playlist (3)" }).click();

  await page.getByRole("textbox", { name: "Name of the playlist" }).pressSequentially("Week 3");
  await page.getByRole("textbox", { name: "Title of problem 1" }).pressSequentially("My <b>cubic</b>");
  await page.getByRole("textbox", { name: "Note on problem 1" }).fill("Watch z.");
  await app.button("Move problem 2 up").click();
  await app.button("Remove problem 1").click();
  await app.button("Undo").click();
  const order = ["Euclid’s algorithm", "My <b>cubic</b>", "Two cubics"];
  expect(await titles(page)).toEqual(order);

  const saved = await app.download(() => app.button("Save file").click());
  await app.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  await app.open("#/playlist");
  await page.getByLabel("Add from a file").setInputFiles({ name: "week.txt", mimeType: "text/plain", buffer: saved });
  await expect.poll(() => titles(page)).toEqual(order);
  await app.open(link.slice(link.indexOf("#")));
  expect(await titles(page)).toEqual(order);
  await expect(page.getByRole("textbox", { name: "Name of the playlist" })).toHaveValue("Week 3");

  await app.button("Present").click();
  await app.shows("Basis", ["x^5 + x^4 + 1", "x^4 + x^2 + 1"]);
  await page.keyboard.press("End");
  await page.keyboard.press("PageDown");
  await app.shows("Basis", ["x^2 - y", "x^3 - z"]);
  await expect(app.main).toContainText(order[1]);
  await expect(app.step).toContainText("Watch z.");
  await page.keyboard.press("PageUp");
  await app.shows("Result", ["x^2 + x + 1"]);
});

test("a change to a listed problem can be kept in the playlist", async ({ app, page }) => {
  await app.open(`#/steps?playlist=${encodeURIComponent("playlist: Two\n===\ntitle: Mine\nx + y^2\n===\nx - 1")}`);
  const keep = app.button("Keep these changes in the playlist");
  await expect(keep).toHaveCount(0);
  await app.choose("Order", "lex");
  await app.shows("Basis", ["x + y^2"]);
  await app.button("Edit").click();
  await app.textBox.fill("x + y^2 + 0");
  await app.button("Start").click();
  await keep.click();
  await app.button("Later problem").click();
  await app.shows("Basis", ["x - 1"]);
  await app.button("Earlier problem").click();
  await app.shows("Basis", ["x + y^2"]);
  await expect(app.main).toContainText("Mine");
  await expect(page.getByRole("group", { name: "Playlist" })).toHaveText("‹1 of 2›");
});

test("a playlist outlasts another link, and can be found again from a fresh page", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}`);
  await app.button("Share").click();
  await app.button("Add to playlist").click();
  await page.goto(`${app.site}#/solve?ideal=x^2-1`);
  await expect(page).toHaveURL(/#\/solve.*playlist=/);
  await app.open("#/playlist");
  await page.getByRole("link", { name: "Untitled (1 problem)" }).click();
  await expect.poll(() => titles(page)).toEqual([""]);
  await expect(app.region("Earlier playlists")).toHaveCount(0);
});

test("a hand-written playlist is told of a missing ===, and its sheet asks each question", async ({ app, page }) => {
  const add = (text) => page.getByLabel("Add from a file").setInputFiles({ name: "week.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  const problems = "tool: eliminate\ndrop: x\nx^2 - y, x^3 - z\n===\ntool: check\nx + y, y";
  await app.open("#/playlist");
  await add(`playlist: Week 3\n${problems}`);
  await expect(app.main).toContainText("Put a line with only === before each problem");
  await add(`playlist: Week 3\n===\n${problems}`);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("article").getByRole("listitem")).toContainText(["are free of", "Are these generators a Gröbner basis"]);
});
