// Random rings and polynomials. A seed always gives the same ones.

/** @typedef {{ vars: string[], params: string[], prime: number, order: string, ordering: string, extension?: Extension }} Ring */

/**
 * A field with algebraic numbers.
 * @typedef {object} Extension
 * @property {string} field our name for it
 * @property {number} prime
 * @property {string} minpoly that of a, which generates it in Singular
 * @property {Record<string, string>} numbers what we write, each in terms of a
 */

export class Draw {
  /** @param {number} seed @param {Extension} [extension] the field of every ring that is drawn */
  constructor(seed, extension) {
    this.extension = extension;
    this.state = seed * 7919 + 1;
    for (let warming = 0; warming < 4; warming++) this.below(2);
  }

  /** Park and Miller's generator. @param {number} bound */
  below(bound) {
    this.state = (this.state * 48271) % 2147483647;
    return Math.floor((this.state / 2147483647) * bound);
  }

  /** @template T @param {T[]} choices */
  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /**
   * `order` is our name for the order, and `ordering` Singular's.
   * @param {{ sizes?: number[], primes?: number[], params?: string[][], orders?: number }} choices `orders` is how many kinds to choose from.
   * @returns {Ring}
   */
  ring({ sizes = [1, 2, 2, 2, 3, 3], primes = [0, 0, 0, 0, 2, 3, 7, 32003], params = [[]], orders = 7 } = {}) {
    const { extension } = this;
    const [size, prime] = [this.pick(sizes), extension?.prime ?? this.pick(primes)];
    const weights = Array.from({ length: size }, () => 1 + this.below(4));
    const rows = weights.map((_, row) => (row === 0 ? weights : weights.map((_, column) => Number(column === size - row))));
    const kinds = [
      ["grevlex", "dp"],
      ["lex", "lp"],
      ["grlex", "Dp"],
      [`weights(${weights})`, `wp(${weights})`],
      ["elim(1)", "(a(1),dp)"],
      [`matrix(${rows.join(";")})`, `M(${rows})`],
      [`blocks(1,${size - 1})`, `(dp(1),dp(${size - 1}))`],
    ];
    const [order, ordering] = this.pick(kinds.slice(0, size === 1 ? Math.min(orders, 3) : orders));
    return { vars: ["x", "y", "z"].slice(0, size), params: prime || extension ? [] : this.pick(params), prime, order, ordering, extension };
  }

  /** @param {Ring} ring @param {number} degree @returns {string} */
  polynomial(ring, degree = ring.vars.length + ring.params.length > 2 ? 2 : 3) {
    // Products and squares bring the multiplicities and pieces that random polynomials lack.
    if (degree > 1 && this.below(5) === 0) {
      const [first, second] = [this.polynomial(ring, 1), this.polynomial(ring, degree - 1)];
      return `(${first})*(${this.pick([first, second, second])})`;
    }
    const term = () => {
      const number = this.pick(["1", "1", "-1", "2", "-2", "3", "-5", ...(ring.prime ? [] : ["1/2"])]);
      const symbols = [...ring.params, ...Object.keys(ring.extension?.numbers ?? {})];
      const parameter = symbols.length > 0 && this.below(3) === 0 ? [this.pick(symbols)] : [];
      return [`(${number})`, ...parameter, ...Array.from({ length: this.below(degree + 1) }, () => this.pick(ring.vars))].join("*");
    };
    return Array.from({ length: 2 + this.below(3) }, term).join("+");
  }

  /** @param {Ring} ring */
  ideal(ring, count = this.pick([Math.max(1, ring.vars.length - 1), ring.vars.length, ring.vars.length, 2, 3])) {
    return Array.from({ length: count }, () => this.polynomial(ring));
  }
}
