import { createHash } from 'node:crypto';

/** Random choices that follow from a seed alone. It is not the search's generator, so a change there changes no job. */
export class SoakRandom {
  private draws = 0;

  constructor(private readonly seed: number) {}

  between(min: number, max: number): number {
    const bits = createHash('sha1').update(`${this.seed} ${this.draws++}`).digest().readUInt32BE();
    return min + ((max - min) * bits) / 2 ** 32;
  }

  /** Every order of magnitude is as likely as any other. */
  magnitude(min: number, max: number): number {
    return Math.exp(this.between(Math.log(min), Math.log(max)));
  }

  whole(min: number, max: number): number {
    return Math.floor(this.between(min, max + 1));
  }

  chance(share: number): boolean {
    return this.between(0, 1) < share;
  }

  oneOf<const T>(choices: readonly T[]): T {
    return choices[this.whole(0, choices.length - 1)];
  }

  maybe<T>(share: number, value: T): T | undefined {
    return this.chance(share) ? value : undefined;
  }
}
