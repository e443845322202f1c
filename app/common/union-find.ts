import { groupBy, range } from './lists';

/** Disjoint sets of the numbers from 0 to `size` − 1, each at first in a set of its own. */
export class UnionFind {
  private readonly parents: number[];

  constructor(size: number) {
    this.parents = range(size);
  }

  /** The member that stands for the set. */
  find(member: number): number {
    const { parents } = this;
    let i = member;
    while (parents[i] !== i) i = parents[i] = parents[parents[i]];
    return i;
  }

  /** The member that stood for the set of `a` then stands for both. */
  union(a: number, b: number): void {
    this.parents[this.find(b)] = this.find(a);
  }

  sets(): number[][] {
    return groupBy(range(this.parents.length), (i) => this.find(i));
  }
}
