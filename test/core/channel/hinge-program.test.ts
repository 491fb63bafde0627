import { expect, test } from '@jest/globals';
import { solve } from 'yalps';
import { HingeProgram, TERMS } from '../../../core/channel/hinge-program.js';
import { between, integer, seeded } from '../../support/random.js';
import { range } from './oracle.js';

const SIZE = 12;

test.each([1, 2, 3, 4, 5])('the least cost is that of a general solver, also after more hinges (seed %d)', (seed) => {
  const random = seeded(seed);
  const hinges = range(SIZE, (j) => ({ unknowns: [j], factors: [1], constant: 0, above: 0.01, below: 0.02 }));
  const program = new HingeProgram(hinges.map(({ above, below }) => [above, below]));
  const valueOf = ({ unknowns, factors, constant }) =>
    factors.reduce((sum, factor, k) => sum + factor * program.solution[unknowns[k]], constant);
  for (let round = 0; round < 3; round++) {
    for (let i = 0; i < 15; i++) {
      const first = integer(random, 0, SIZE - TERMS);
      const [unknowns, factors] = [range(TERMS, (k) => first + k), range(TERMS, () => between(random, -1, 1))];
      const hinge = { unknowns, factors, constant: between(random, -3, 3), above: between(random, 0, 5), below: i % 2 };
      program.add(unknowns, factors, valueOf(hinge), hinge.above, hinge.below);
      hinges.push(hinge);
    }
    program.solve();
    const variables = {};
    hinges.forEach(({ unknowns, factors, above, below }, i) => {
      Object.assign(variables, { [`above${i}`]: { [i]: -1, cost: above }, [`below${i}`]: { [i]: 1, cost: below } });
      for (const sign of [1, -1])
        unknowns.forEach((j, k) => ((variables[`${sign}x${j}`] ??= {})[i] = sign * factors[k]));
    });
    const constraints = Object.fromEntries(hinges.map(({ constant }, i) => [i, { equal: -constant }]));
    const cost = hinges.reduce(
      (sum, hinge) => sum + Math.max(hinge.above * valueOf(hinge), -hinge.below * valueOf(hinge)),
      0,
    );
    expect(cost).toBeCloseTo(solve({ direction: 'minimize', objective: 'cost', constraints, variables }).result, 4);
  }
});
