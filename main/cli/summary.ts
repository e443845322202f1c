import { leastBy, range } from '../../app/common/lists';
import { shorten } from '../../app/common/text';
import { costText, figureText, measureText, percentText } from '../../app/export/measures';
import type { LabelIn } from '../../app/messages/codes';
import { msg, type MessageParam } from '../../app/messages/message';
import type { Job } from '../../app/model/job';
import { partsMade, pitchOf, type Plan, type Run } from '../../app/model/plan';
import type { Alternative, NestResult, Savings, SlittingAdvice } from '../../app/model/result';
import { planFigures } from '../../app/plan/figures';
import { sheetsTaken } from '../../app/plan/sheets-taken';
import { say, t } from './language';
import { tableText } from './terminal';

const SAVINGS = ['mixing', 'mirroring', 'freeRotation'] as const satisfies (keyof Savings)[];

/** A smaller share would be shown as 0.00 %. */
const MIN_SAVING = 5e-5;
const MAX_NAME_LENGTH = 24;
const MAX_PARTS_LISTED = 4;
const MAX_COILS_LISTED = 3;
const MAX_CURVE_ROWS = 40;
const CURVE_BAR_WIDTH = 40;
/** The bars start this far below the lowest utilization, so that the shortest still shows. */
const CURVE_BASE = 0.01;

const millimetres = (value: number): string => measureText(value, 'length', 'mm');
const metres = (value?: number): string => measureText(value, 'coilLength', 'mm');
const name = (id: string): string => shorten(id, MAX_NAME_LENGTH);

/** The first `max` items and a count of the rest, to be worded as a list. */
function firstFew(items: string[], max: number): MessageParam[] {
  return items.length > max ? [msg('text.andMore', { items: items.slice(0, max), n: items.length - max })] : items;
}

export function headings(...columns: LabelIn<'cli.results.columns'>[]): string[] {
  return columns.map((column) => t(`cli.results.columns.${column}`));
}

function coilsUsed({ runs }: Plan): string[] {
  return [...new Set(runs.map(({ coil }) => coil))];
}

function totalText(job: Job, plan: Plan): string {
  const { length, mass, cost } = planFigures(job, plan);
  const total = { utilization: percentText(plan.utilization), n: plan.runs.length, length: metres(length) };
  if (mass === undefined) return t('cli.results.total', total);
  const withMass = { ...total, mass: measureText(mass, 'mass', 'mm') };
  return cost === undefined
    ? t('cli.results.totalWithMass', withMass)
    : t('cli.results.totalWithCost', { ...withMass, cost: costText(cost) });
}

function partsText(run: Run): string {
  const parts = [...partsMade([run])].map(([part, made]) => `${made} × ${name(part)}`);
  return say(firstFew(parts, MAX_PARTS_LISTED));
}

export function planText(job: Job, plan: Plan): string {
  const rows = plan.runs.map((run, i) => [
    String(i + 1),
    name(run.coil),
    millimetres(pitchOf(run)),
    millimetres(run.feed),
    figureText(run.cycles),
    metres(run.length),
    partsText(run),
  ]);
  const heading = headings('run', 'coil', 'pitch', 'feed', 'cycles', 'length', 'parts');
  const sheets = sheetsTaken(job, plan);
  return [totalText(job, plan), tableText('llrrrrl', [heading, ...rows]), ...(sheets ? [say(sheets)] : [])].join(
    '\n\n',
  );
}

function coilsText(job: Job, { plan, coils }: NestResult): string {
  const used = coilsUsed(plan);
  const widths = new Map(job.coils.map(({ id, width }) => [id, width]));
  const rows = coils.map(({ coil, utilization, length, reason, refusal }) => [
    name(coil),
    millimetres(widths.get(coil)!),
    percentText(utilization),
    metres(length),
    say(reason ?? refusal ?? (used.includes(coil) ? msg('cli.results.inPlan') : '')),
  ]);
  return tableText('lrrrl', [headings('coilAlone', 'width', 'utilization', 'length'), ...rows]);
}

function alternativesText(best: Plan, alternatives: Alternative[]): string {
  const rows = alternatives.map(({ kind, plan }) => [
    t(`cli.results.layouts.${kind}`),
    say(firstFew(coilsUsed(plan).map(name), MAX_COILS_LISTED)),
    String(plan.runs.length),
    percentText(plan.utilization),
    (100 * (plan.utilization - best.utilization)).toFixed(2).replace(/^-(?=0\.00)/, ''),
  ]);
  return tableText('llrrr', [headings('alternative', 'coil', 'runs', 'utilization', 'points'), ...rows]);
}

function savingsText(savings: Savings): string {
  return SAVINGS.flatMap((key) => {
    const share = savings[key];
    if (share === undefined) return [];
    if (share < MIN_SAVING) return t(`cli.results.savings.${key}.none`);
    return t(`cli.results.savings.${key}.some`, { share: percentText(share) });
  }).join('\n');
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

/** The curve as bars. A long one is thinned to the best width of each stretch. */
function curveText({ curve }: SlittingAdvice): string {
  const stride = Math.ceil(curve.length / MAX_CURVE_ROWS);
  const points = range(Math.ceil(curve.length / stride)).map((i) =>
    leastBy(curve.slice(i * stride, (i + 1) * stride), ({ utilization }) => -utilization)!,
  );
  const shares = points.map(({ utilization }) => utilization);
  const [low, high] = [Math.min(...shares) - CURVE_BASE, Math.max(...shares)];
  const rows = points.map(({ width, utilization }) => [
    millimetres(width),
    percentText(utilization),
    '█'.repeat(Math.ceil((CURVE_BAR_WIDTH * (utilization - low)) / (high - low))),
  ]);
  const note = stride > 1 ? t('cli.results.thinned', { n: stride }) : '';
  return tableText('rrl', [[...headings('width', 'utilization'), note], ...rows]);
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
    tableText('rrr', [[...headings('bestWidths', 'utilization'), ...(stock ? headings('saves') : [])], ...rows]),
    stock &&
      t('cli.results.bestInStock', {
        coil: name(stock.coil),
        width: millimetres(stock.width),
        utilization: percentText(stock.utilization),
      }),
  ]
    .filter(Boolean)
    .join('\n\n');
}
