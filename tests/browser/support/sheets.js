// Worksheets for the tests. The S-polynomial of the first question is y(x² − y) − x(xy − 1) = x − y².
export const SPOLY = "===\ntask: spoly\norder: lex\n\nx^2-y, xy-1\n";

/** @param {string} head @param {string} questions */
export const sheet = (head, questions) => `version: 2\nworksheet: Week 3\n${head}\n${questions}`;

/** @param {string} text */
export const linkTo = (text, page = "worksheet") => `#/${page}?sheet=${encodeURIComponent(text)}`;
