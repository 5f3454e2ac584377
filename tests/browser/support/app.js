// The app as a screen reader finds it. Every test also fails on an error in the console, a formula
// that KaTeX refused, or a request to another host.
import { test as base, expect } from "@playwright/test";
import { startHost } from "./host.js";

export { expect };

export const CUBIC = "ideal=x^2-y,x^3-z&order=lex";
/** A run of 21 pairs in the plane, with wide divisions. */
export const TWO_CURVES = "ideal=x^4+x^2y-1,x^2y^2-x^3+y&order=grlex";
/** Cyclic-6 in lex with no criteria: far beyond any budget. */
export const HUGE = "order=lex&ideal=a+b+c+d+e+f,ab+bc+cd+de+ef+fa,abc+bcd+cde+def+efa+fab,abcd+bcde+cdef+defa+efab+fabc,abcde+bcdef+cdefa+defab+efabc+fabcd,abcdef-1&vars=a,b,c,d,e,f";

export class App {
  constructor(page, site) {
    Object.assign(this, { page, site, main: page.locator("main"), step: page.getByRole("region", { name: "Current step" }) });
  }

  async open(fragment = "", state = "done") {
    await this.page.goto("about:blank");
    await this.page.goto(this.site + fragment);
    await this.reaches(state);
  }

  reaches(state) {
    return expect(this.main).toHaveAttribute("data-state", state, { timeout: 90_000 });
  }

  region(name) {
    return this.page.getByRole("region", { name, exact: true });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  get textBox() {
    return this.page.getByRole("textbox", { name: "Polynomials", exact: true });
  }

  polynomials(region) {
    return this.region(region).getByRole("listitem").evaluateAll((items) => items.map((item) => item.dataset.text));
  }

  shows(region, polynomials) {
    return expect.poll(() => this.polynomials(region)).toEqual(polynomials);
  }

  isAt(step) {
    return expect.poll(() => this.page.url().split("&step=")[1]).toBe(step);
  }

  async choose(menu, option) {
    await this.page.getByRole("button", { name: new RegExp(`^${menu}`) }).click();
    await this.page.getByRole("button", { name: new RegExp(`^${option}`) }).click();
  }

  /** Follows a link of the Tools menu. */
  async openTool(name) {
    await this.button("Tools").click();
    await this.page.getByRole("navigation").getByRole("link", { name: new RegExp(`^${name}`) }).click();
  }

  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return Buffer.concat(await (await download.createReadStream()).toArray());
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
    async ({}, use) => {
      const host = await startHost();
      await use(host.url);
      host.stop();
    },
    { scope: "worker" },
  ],
  app: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => /^http/.test(request.url()) && !request.url().startsWith(site) && faults.push(request.url()));
    await use(new App(page, site));
    expect(faults).toEqual([]);
    await expect(page.locator(".math.unset")).toHaveCount(0);
  },
});
