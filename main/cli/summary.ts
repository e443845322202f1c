import { shorten } from '../../app/common/text';
import { costText, figureText, measureText, percentText } from '../../app/export/measures';
import type { Job } from '../../app/model/job';
import { partsMade, pitchOf, type Plan } from '../../app/model/plan';
import type { Alternative, NestResult, Savings, SlittingAdvice } from '../../app/model/result';
import { counted, listed } from '../../app/model/wording';
import { planFigures } from '../../app/plan/figures';
import { tableText } from './terminal';

const LAYOUTS: Record<Alternative['kind'], string> = {
  'one-up': 'One-up',
  'two-up': 'Two-up',
  opposed: 'Opposed',
  mirrored: 'Mirrored',
  coil: 'Best on its coil',
  separate: 'Separate runs',
  other: 'Another layout',
};

const SAVINGS: Record<keyof Savings, string> = {
  mixing: 'Mixing parts, against a run for each, saved',
  mirroring: 'Allowing mirrored parts would save',
  freeRotation: 'Allowing any rotation would save',
};

/** A smaller share rounds to nothing. */
const LEAST_SAVING = 5e-5;
const CURVE_BAR = 40;
const CURVE_ROWS = 40;

const millimetres = (value: number): string => measureText(value, 'length', 'mm');
const metres = (value?: number): string => measureText(value, 'coilLength', 'mm');
const name = (id: string): string => shorten(id, 24);

function coilsUsed({ runs }: Plan): string[] {
  return [...new Set(runs.map(({ coil }) => coil))];
}

export function planText(job: Job, plan: Plan): string {
  const { length, mass, cost } = planFigures(job, plan);
  const used = [
    metres(length),
    mass !== undefined && measureText(mass, 'mass', 'mm'),
    cost !== undefined && `cost ${costText(cost)}`,
  ];
  const rows = plan.runs.map((run, i) => [
    String(i + 1),
    name(run.coil),
    millimetres(pitchOf(run)),
    millimetres(run.feed),
    figureText(run.cycles),
    metres(run.length),
    listed(
      [...partsMade([run])].map(([part, made]) => `${made} × ${name(part)}`),
      4,
    ),
  ]);
  return [
    `Utilization ${percentText(plan.utilization)} in ${counted(plan.runs.length, 'run')}: ${used.filter(Boolean).join(', ')}`,
    tableText('llrrrrl', [['Run', 'Coil', 'Pitch', 'Feed', 'Cycles', 'Length', 'Parts'], ...rows]),
  ].join('\n\n');
}

function coilsText(job: Job, { plan, coils }: NestResult): string {
  const used = coilsUsed(plan);
  const widths = new Map(job.coils.map(({ id, width }) => [id, width]));
  const rows = coils.map(({ coil, utilization, length, refusal }) => [
    name(coil),
    millimetres(widths.get(coil)!),
    percentText(utilization),
    metres(length),
    refusal ?? (used.includes(coil) ? 'in the plan' : ''),
  ]);
  return tableText('lrrrl', [['Coil alone', 'Width', 'Utilization', 'Length', ''], ...rows]);
}

function alternativesText(best: Plan, alternatives: Alternative[]): string {
  const rows = alternatives.map(({ kind, plan }) => [
    LAYOUTS[kind],
    listed(coilsUsed(plan).map(name), 3),
    String(plan.runs.length),
    percentText(plan.utilization),
    (100 * (plan.utilization - best.utilization)).toFixed(2).replace(/^-(?=0\.00)/, ''),
  ]);
  return tableText('llrrr', [['Alternative', 'Coil', 'Runs', 'Utilization', 'Points'], ...rows]);
}

function savingsText(savings: Savings): string {
  return Object.entries(SAVINGS)
    .flatMap(([key, sentence]) => {
      const share = savings[key as keyof Savings];
      if (share === undefined) return [];
      return [`${sentence} ${share < LEAST_SAVING ? 'nothing' : `${percentText(share)} of the coil`}.`];
    })
    .join('\n');
}

export function resultText(job: Job, result: NestResult): string {
  // The best plan for each coil has its row among the coils.
  const layouts = result.alternatives.filter(({ kind }) => kind !== 'coil');
  return [
    planText(job, result.plan),
    result.coils.length > 0 && coilsText(job, result),
    layouts.length > 0 && alternativesText(result.plan, layouts),
    savingsText(result.savings),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The curve as bars from a little below its lowest point. A long one is thinned to the best width of each stretch. */
function curveText({ curve }: SlittingAdvice): string {
  const stride = Math.ceil(curve.length / CURVE_ROWS);
  const points = Array.from({ length: Math.ceil(curve.length / stride) }, (_, i) =>
    curve.slice(i * stride, (i + 1) * stride).reduce((a, b) => (b.utilization > a.utilization ? b : a)),
  );
  const shares = points.map(({ utilization }) => utilization);
  const [low, high] = [Math.min(...shares) - 0.01, Math.max(...shares)];
  const rows = points.map(({ width, utilization }) => [
    millimetres(width),
    percentText(utilization),
    '█'.repeat(Math.ceil((CURVE_BAR * (utilization - low)) / (high - low))),
  ]);
  return tableText('rrl', [['Width', 'Utilization', stride > 1 ? `the best of every ${stride} widths` : ''], ...rows]);
}

export function adviceText(advice: SlittingAdvice): string {
  const { stock, best } = advice;
  const rows = best.map(({ width, utilization, saving }) => [
    millimetres(width),
    percentText(utilization),
    stock ? percentText(saving) : '',
  ]);
  return [
    curveText(advice),
    tableText('rrr', [['Best widths', 'Utilization', stock ? 'Saves' : ''], ...rows]),
    stock &&
      `The best coil in stock is ${name(stock.coil)}, ${millimetres(stock.width)} wide, at ${percentText(stock.utilization)}.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
