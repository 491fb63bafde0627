// A linear program with far more constraints than bind, solved on a working set of them.
import { type Form, LinearProgram, valueOf } from '../channel/linear-program.js';

/** The solver starts afresh each time, at a cost that grows fast with its rows. So rows that have gone slack leave. */
export class CuttingPlanes {
  private readonly setUp: (program: LinearProgram) => void;
  private readonly slack: number;
  private cuts: Form[] = [];

  /** `setUp` must make the same variables in the same order at every call, so that forms stay valid. */
  constructor(setUp: (program: LinearProgram) => void, slack: number) {
    this.setUp = setUp;
    this.slack = slack;
  }

  /** Requires form ≤ 0. */
  add(form: Form): void {
    this.cuts.push(form);
  }

  solve(): Float64Array | null {
    const program = new LinearProgram();
    this.setUp(program);
    for (const cut of this.cuts) program.atMost(cut, 0);
    const solution = program.solve();
    if (solution) this.cuts = this.cuts.filter((cut) => valueOf(cut, solution) > -this.slack);
    return solution;
  }
}
