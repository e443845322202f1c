/** A small seeded generator (mulberry32), so that a task gives the same result on any thread. */
export class Random {
  constructor(private state: number) {}

  /** In [0, 1). */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let t = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  between(min: number, max: number): number {
    return min + this.next() * (max - min);
  }

  within([min, max]: readonly number[]): number {
    return this.between(min, max);
  }

  /** A whole number from `min` to `max`, both included. */
  wholeWithin([min, max]: readonly number[]): number {
    return min + this.below(max - min + 1);
  }

  /** A seed for another generator. */
  seed(): number {
    return this.below(2 ** 31);
  }

  coinFlip(): boolean {
    return this.chance(0.5);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Roughly standard normal. */
  normal(): number {
    return 2 * (this.next() + this.next() + this.next() - 1.5);
  }

  /** With mean 1. */
  exponential(): number {
    return -Math.log(1 - this.next());
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  weighted<T>(items: readonly T[], weight: (item: T) => number): T {
    const weights = items.map(weight);
    let left = this.next() * weights.reduce((sum, w) => sum + w, 0);
    return items.find((_, i) => (left -= weights[i]) < 0) ?? items[0];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
}
