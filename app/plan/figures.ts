import { sum } from '../common/lists';
import { netArea } from '../geometry/measure';
import { massOf, type Coil } from '../model/coil';
import type { Job } from '../model/job';
import { partsMade, type Plan } from '../model/plan';
import { ResolvedRun } from './resolved-run';

/** Coil that is used up. Masses need a thickness, and the cost a price too. */
export interface Consumption {
  /** mm² */
  area: number;
  /** Kilograms. */
  mass?: number;
  cost?: number;
}

export interface StripFigures extends Consumption {
  length: number;
  /** The share that becomes ordered parts: holes and surplus parts are scrap. */
  utilization: number;
  scrapMass?: number;
}

export interface PartFigures {
  id: string;
  quantity: number;
  made: number;
  /** Of one part, in mm². */
  netArea: number;
  /** The coil that is charged to one ordered part. The parts of a run share it by their net area. */
  each: Consumption;
}

export interface PlanFigures extends StripFigures {
  runs: StripFigures[];
  parts: PartFigures[];
}

function consumption(area: number, coil: Coil): Consumption {
  const mass = massOf(area, coil);
  return { area, mass, cost: mass === undefined || coil.price === undefined ? undefined : mass * coil.price };
}

/** Undefined where any is: half a total would mislead. */
function sumKnown(values: (number | undefined)[]): number | undefined {
  return values.every((value) => value !== undefined) ? sum(values, (value) => value) : undefined;
}

function total(amounts: Consumption[]): Consumption {
  return {
    area: sum(amounts, ({ area }) => area),
    mass: sumKnown(amounts.map(({ mass }) => mass)),
    cost: sumKnown(amounts.map(({ cost }) => cost)),
  };
}

/** What a verified plan uses and costs: in all, for each run and for each part. */
export function planFigures(job: Job, plan: Plan): PlanFigures {
  const madeInAll = partsMade(plan.runs);
  const tallies = new Map(
    job.parts.map((part) => {
      const { id, quantity } = part;
      return [id, { id, quantity, made: madeInAll.get(id) ?? 0, netArea: netArea(part), shares: [] as Consumption[] }];
    }),
  );
  const runs = plan.runs.map((run): StripFigures => {
    const { coil } = new ResolvedRun(job, run);
    const area = coil.width * run.length;
    const cut = [...partsMade([run])]
      .filter(([, count]) => count > 0)
      .map(([id, count]) => {
        const tally = tallies.get(id)!;
        return { tally, area: count * tally.netArea };
      });
    const cutArea = sum(cut, (part) => part.area);
    for (const { tally, area: own } of cut)
      tally.shares.push(consumption((area * own) / cutArea / tally.quantity, coil));
    const ordered = sum(cut, ({ tally, area: own }) => (own * tally.quantity) / tally.made);
    const scrapMass = massOf(area - ordered, coil);
    return { ...consumption(area, coil), length: run.length, utilization: ordered / area, scrapMass };
  });
  return {
    ...total(runs),
    length: sum(runs, ({ length }) => length),
    utilization: plan.utilization,
    scrapMass: sumKnown(runs.map(({ scrapMass }) => scrapMass)),
    runs,
    parts: [...tallies.values()].map(({ shares, ...part }) => ({ ...part, each: total(shares) })),
  };
}
