import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';
import { ResolvedRun } from '../../app/plan/resolved-run';
import { formatNumber, scaleOf } from '../foundation/units';
import { t } from '../foundation/i18n';

const MONEY = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function percent(share: number, decimals = 2): string {
  return `${(100 * share).toFixed(decimals)}%`;
}

/** In whatever currency the prices are. */
export function money(amount?: number): string {
  return amount === undefined ? '–' : amount >= 1000 ? formatNumber(amount) : MONEY.format(amount);
}

export function duration(seconds?: number): string {
  if (seconds === undefined) return '–';
  if (seconds < 90) return t('results.seconds', { s: Math.round(seconds) });
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return t('results.minutes', { m: minutes });
  return t('results.hours', { h: formatNumber(Math.floor(minutes / 60)), m: minutes % 60 });
}

/** The widths of the plan's coils. */
export function coilWidths(job: Job, plan: Plan): string {
  const { size, decimals, symbol } = scaleOf('length');
  const widths = [...new Set(plan.runs.map((run) => new ResolvedRun(job, run).coil.width))].sort((a, b) => a - b);
  return `${widths.map((width) => formatNumber(width / size, decimals)).join(' + ')}\u00a0${symbol}`;
}
