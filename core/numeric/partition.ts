/** Sets of numbers that can be merged. */
export class Partition {
  private readonly leader: number[];

  constructor(count: number) {
    this.leader = Array.from({ length: count }, (_, i) => i);
  }

  find(i: number): number {
    while (this.leader[i] !== i) i = this.leader[i] = this.leader[this.leader[i]];
    return i;
  }

  merge(a: number, b: number): void {
    this.leader[this.find(b)] = this.find(a);
  }
}
