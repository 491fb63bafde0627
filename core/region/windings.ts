/** The winding numbers of many shapes about one point. Most of them are zero. */
export class Windings {
  /** Those that are not. */
  readonly shapes: number[] = [];
  private readonly counts: number[] = [];

  of(shape: number): number {
    const at = this.shapes.indexOf(shape);
    return at < 0 ? 0 : this.counts[at];
  }

  add(shape: number, count: number): void {
    const { shapes, counts } = this;
    const at = shapes.indexOf(shape);
    if (at < 0) {
      shapes.push(shape);
      counts.push(count);
    } else if ((counts[at] += count) === 0) {
      shapes[at] = shapes[shapes.length - 1];
      counts[at] = counts[counts.length - 1];
      shapes.pop();
      counts.pop();
    }
  }

  clear(): void {
    this.shapes.length = this.counts.length = 0;
  }
}
