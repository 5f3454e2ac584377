/** What a room would see of a stage: its panes, anything outside them, and the smallest formula of the step. */
export function measureStage(page) {
  return page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
    const isShown = (element) => element.checkVisibility();
    const frames = [...document.querySelectorAll(".stage section, .stage > header")];
    const outside = frames.flatMap((frame) => {
      const own = frame.getBoundingClientRect();
      const sticksOut = (box) => box.left < own.left - 1 || box.right > own.right + 1 || box.top < own.top - 1 || box.bottom > own.bottom + 1;
      const parts = [...frame.querySelectorAll("h2, h3, p:not(.unseen), li, .cell, .row-label, .katex-html > *, .flat .shown")];
      return parts.filter((part) => isShown(part) && sticksOut(part.getBoundingClientRect())).map((part) => part.textContent);
    });
    const { scrollWidth, scrollHeight } = document.documentElement;
    if (scrollWidth > innerWidth || scrollHeight > innerHeight) outside.push("the page scrolls");
    const step = document.querySelector(".stage-step");
    const formulas = [...step.querySelectorAll(".katex")].filter(isShown);
    const newest = [...step.querySelectorAll(".part:last-child:not(:has(.polynomials)) > :last-child")];
    const lastRows = [...step.querySelectorAll(".part:last-child .tableau:nth-last-child(-n+2) .row:nth-last-child(-n+3) .row-label")];
    const named = frames.filter((frame) => frame.ariaLabel);
    return {
      panes: Object.fromEntries(named.map((frame) => [frame.ariaLabel, JSON.stringify(frame.getBoundingClientRect())])),
      outside,
      smallestFormula: Math.min(...formulas.map((formula) => parseFloat(getComputedStyle(formula).fontSize))),
      isNewestShown: step.querySelector(".polynomials") !== null || [...newest, ...lastRows].every(isShown),
    };
  });
}
