import type { Post } from './nc/post';

export const PLAN_FILE = 'plan.json';
export const JOB_FILE = 'plan-job.json';
export const POST_FILE = 'plan-post.json';
export const REPORT_FILE = 'report.html';

const EXPORTED =
  /^(plan(-job|-post)?\.json|report\.(html|pdf)|run-\d+(\.svg|\.dxf|-stacker\.csv|-stacker\.json)|run[-_]\d+([-_]from[-_]\d+)?\.(nc|mpf))$/i;
const PROGRAM = /^run[-_]\d+([-_]from[-_]\d+)?(\.\w+)$/i;

/** File names never hold a user's text. */
export function runFileName(run: number, ending: '.svg' | '.dxf' | '-stacker.csv' | '-stacker.json'): string {
  return `run-${run}${ending}`;
}

export function programName(post: Post, run: number, fromCycle?: number): string {
  const words = fromCycle ? ['run', run, 'from', fromCycle] : ['run', run];
  return `${words.join(post.nameSeparator)}.${post.extension}`;
}

/** Whether an export wrote a file of this name. `planText` is the plan beside it, which gives a user's post's extension. */
export function isExported(name: string, planText: string): boolean {
  const extension = PROGRAM.exec(name)?.[2];
  return EXPORTED.test(name) || (!!extension && new RegExp(`"program":\\s*"[^"]*\\${extension}"`).test(planText));
}
