// Summing up measurements, and printing them as Markdown.

/** A peer is stopped after this long. */
export const LIMIT_SECONDS = 60;

/** @param {number[]} values @param {number} share */
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
/** @param {number[]} values */
export const median = (values) => percentile(values, 0.5);
/** @param {number[]} values */
export const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** @param {string | number | null} value */
export function written(value) {
  if (typeof value !== "number") return value ?? "";
  return Number.isFinite(value) ? String(Number(value.toPrecision(value < 100 ? 2 : 3))) : `over ${LIMIT_SECONDS}`;
}

/** @param {(string | number | null)[]} cells */
export const printRow = (cells) => console.log(`| ${cells.map(written).join(" | ")} |`);

/** @param {string[]} heads */
export function printHead(heads) {
  console.log();
  printRow(heads);
  printRow(heads.map(() => "---"));
}
