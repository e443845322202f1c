import type { Job } from '../../model/job';
import type { Plan } from '../../model/plan';
import { planFigures } from '../../plan/figures';
import type { ReportLocale } from '../locale';
import type { Post } from '../nc/post';
import { page } from './html';
import { runSection, type RunPage } from './run-section';
import { summarySection } from './summary';

/** One self-contained page, which prints on A4 in landscape. */
export function reportHtml(job: Job, plan: Plan, pages: RunPage[], post: Post, locale: ReportLocale): string {
  const figures = planFigures(job, plan);
  const runs = pages.map(({ prepared }) => prepared);
  return page(locale.language, job.name || locale.t('report.title'), [
    summarySection(job, plan, runs, figures, post, locale),
    ...pages.map((run, i) => runSection(run, figures.runs[i], post, locale)),
  ]);
}
