// A small job with a valid plan, and the stock that it is nested on.
import { inventorySchema, type Inventory } from '../../../app/model/inventory';
import { partSchema, type Part } from '../../../app/model/part';
import { planSchema, type Plan } from '../../../app/model/plan';
import type { NestResult } from '../../../app/model/result';
import { savedJobSchema, type SavedJob } from '../../../app/model/saved-job';
import { jobCoil } from '../../../app/stock/job-coils';
import { inputsOf } from '../job';

export function square(id = 'plate', size = 100, quantity = 20): Part {
  const outline = [
    [0, 0],
    [size, 0],
    [size, size],
    [0, size],
  ];
  return partSchema.parse({ id, quantity, outline });
}

export function inventory(): Inventory {
  return inventorySchema.parse({ version: 1, coils: [{ id: 'A', width: 300, thickness: 2, length: 50_000 }] });
}

/** Two squares across the coil. With `secondY` below 114 they are too close. */
export function plan(secondY = 150): Plan {
  const placements = [10, secondY].map((y) => ({ part: 'plate', x: 7, y, angle: 0, pick: [57, y + 50] }));
  const length = 1100;
  const runs = [{ coil: 'A', feed: 110, cycles: 10, length, placements }];
  return planSchema.parse({ version: 1, utilization: (20 * 100 * 100) / (300 * length), runs });
}

export function resultOf(best: Plan): NestResult {
  return { plan: best, alternatives: [], coils: [], savings: {}, work: 1, seconds: 1, stopped: false };
}

/** Not nested yet. Its coil is the stock's. */
export function savedJob(name = 'Order 1'): SavedJob {
  const stock = inventory();
  const coils = [jobCoil(stock, stock.coils[0], name)];
  return savedJobSchema.parse({
    version: 1,
    name,
    coils,
    parts: [square()],
    workbench: { version: 1, id: name, stockCoils: ['A'] },
  });
}

export function nestedJob(chosen = plan()): SavedJob {
  const job = savedJob();
  const outcome = { id: 'plan 1', job: inputsOf(job), result: resultOf(chosen), plan: chosen };
  return { ...job, workbench: { ...job.workbench, outcome } };
}
