/**
 * LuaJIT's random numbers, which are the same for a seed on every platform: L'Ecuyer's combined
 * Tausworthe generator of four components, with a period of 2^223.
 */
const COMPONENTS = [
  { k: 63n, q: 31n, s: 18n },
  { k: 58n, q: 19n, s: 28n },
  { k: 55n, q: 24n, s: 7n },
  { k: 47n, q: 21n, s: 8n },
];
const WARM_UP_STEPS = 10;

export class Random {
  private readonly words = new BigUint64Array(COMPONENTS.length);

  constructor() {
    this.seed(0);
  }

  seed(seed: number): void {
    const doubles = new Float64Array(this.words.buffer);
    COMPONENTS.forEach(({ k }, i) => {
      seed = seed * Math.PI + Math.E;
      doubles[i] = seed;
      // A component whose top k bits are all 0 would stay so.
      const least = 1n << 64n - k;
      if (this.words[i] < least) this.words[i] += least;
    });
    for (let i = 0; i < WARM_UP_STEPS; i++) this.next();
  }

  /** From 0 up to, and not including, 1. */
  next(): number {
    const words = this.words;
    let combined = 0n;
    for (let i = 0; i < COMPONENTS.length; i++) {
      const { k, q, s } = COMPONENTS[i];
      const word = words[i];
      const feedback = BigInt.asUintN(64, word << q ^ word) >> k - s;
      words[i] = feedback ^ word >> 64n - k << 64n - k + s;
      combined ^= words[i];
    }
    return Number(BigInt.asUintN(52, combined)) / 2 ** 52;
  }
}
