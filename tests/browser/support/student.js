// Answers an exercise, or a step of Your turn, inside one part of the page.
import { expect } from "@playwright/test";

export class Student {
  constructor(scope) {
    this.scope = scope;
    this.box = scope.getByRole("textbox", { name: "Your answer" });
    this.feedback = scope.getByRole("status", { name: "Feedback" });
  }

  press(name) {
    return this.scope.getByRole("button", { name, exact: true }).click();
  }

  isAsked(words) {
    return expect(this.scope.locator(".prompt")).toContainText(words);
  }

  async enter(answer) {
    await this.box.fill(answer);
    await this.press("Check");
  }

  /** Waits for the question first, since the box of the one before may still be there. */
  async answer(question, answer) {
    await this.isAsked(question);
    await this.enter(answer);
  }

  async choose(question, ...buttons) {
    await this.isAsked(question);
    for (const button of buttons) await this.press(button);
  }

  isTold(words) {
    return expect(this.feedback).toContainText(words);
  }
}

/** Clicks the lattice point with these exponents, found from the drawn grid. */
export async function clickPoint(scope, across, up) {
  const figure = scope.locator("svg.figure");
  await figure.scrollIntoViewIfNeeded();
  const { x, y } = await figure.evaluate((svg, [a, b]) => {
    const lines = [...svg.querySelector(".grid").getAttribute("d").matchAll(/M([\d.]+) ([\d.]+)/g)].map((match) => [+match[1], +match[2]]);
    const [[left, floor], [next]] = lines;
    const point = new DOMPoint(left + a * (next - left), floor - b * (next - left)).matrixTransform(svg.getScreenCTM());
    return { x: point.x, y: point.y };
  }, [across, up]);
  await figure.page().mouse.click(x, y);
}
