import { EPSILON, LP_TOLERANCE } from '../tolerances';
import { OPERATIONS } from '../tuning/planner';

export interface SimplexSolution {
  values: Float64Array;
  /** What one more unit of each row's bound would cost. */
  duals: Float64Array;
  cost: number;
}

/** Far more than a solvable LP needs. It only ends cycling. */
function maxPivots(rows: number): number {
  return 20 * (rows + 5);
}

/**
 * Minimises costs · x subject to rows · x ≥ bounds and x ≥ 0, by the dual simplex method. Costs must not be
 * negative. `rows` is dense, row after row, and is overwritten. `count` is told the operations done.
 */
export function minimise(
  costs: number[],
  rows: Float64Array,
  bounds: number[],
  count: (operations: number) => void,
): SimplexSolution | undefined {
  const [m, n] = [bounds.length, costs.length];
  // Row i reads: basic[i] = level[i] + Σ rows[i][j] × free[j]. Variables from n up are the rows' slacks.
  const level = Float64Array.from(bounds, (bound) => -bound);
  const reduced = Float64Array.from(costs);
  const basic = Int32Array.from(bounds, (_, i) => n + i);
  const free = Int32Array.from(costs, (_, j) => j);
  let cost = 0;

  for (let pivots = 0; pivots < maxPivots(m); pivots++) {
    // The leaving row is the most infeasible one. With none left, the solution is optimal.
    let r = -1;
    for (let i = 0, lowest = -LP_TOLERANCE; i < m; i++) if (level[i] < lowest) lowest = level[(r = i)];
    count(OPERATIONS.perPivot + m * n);
    if (r < 0) {
      const [values, duals] = [new Float64Array(n), new Float64Array(m)];
      basic.forEach((variable, i) => variable < n && (values[variable] = Math.max(0, level[i])));
      free.forEach((variable, j) => variable >= n && (duals[variable - n] = Math.max(0, reduced[j])));
      return { values, duals, cost };
    }

    // The ratio test finds the entering column. With none, the LP is infeasible.
    const row = r * n;
    let c = -1;
    for (let j = 0, minRatio = Infinity; j < n; j++) {
      if (rows[row + j] > EPSILON && reduced[j] / rows[row + j] < minRatio) minRatio = reduced[(c = j)] / rows[row + j];
    }
    if (c < 0) return undefined;

    const pivot = rows[row + c];
    for (let j = 0; j < n; j++) rows[row + j] /= -pivot;
    rows[row + c] = 1 / pivot;
    level[r] /= -pivot;
    const substitute = (target: Float64Array, start: number): number => {
      const factor = target[start + c];
      if (factor === 0) return 0;
      target[start + c] = 0;
      for (let j = 0; j < n; j++) target[start + j] += factor * rows[row + j];
      return factor * level[r];
    };
    for (let i = 0; i < m; i++) if (i !== r) level[i] += substitute(rows, i * n);
    cost += substitute(reduced, 0);
    [basic[r], free[c]] = [free[c], basic[r]];
  }
  return undefined;
}
