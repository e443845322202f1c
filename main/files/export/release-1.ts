// Release 1 wrote no manifest. Its plan names the drawings and programs, and gives the number of runs; the other
// files are known by their names and their contents.
import { extname } from 'node:path';
import { isRecord } from '../../../app/common/records';
import { exportFiles } from '../../../app/export/files';
import { JOB_FILE, PDF_FILE, PLAN_FILE, POST_FILE, REPORT_FILE, runFileName } from '../../../app/export/names';
import type { ExportOptions } from '../../../app/export/options';
import { parsePost } from '../../../app/export/posts';
import { parseJob } from '../../../app/model/parse';
import { planSchema, type Plan } from '../../../app/model/plan';
import type { EarlierExport, FoundFile, Listing } from './listing';

/** The files of one export, or of one copy of it, are written within this time. */
const SAME_EXPORT_MILLISECONDS = 60_000;
const PROGRAM = /^run[-_](\d+)(?:[-_]from[-_](\d+))?\.\w+$/i;
const HANDLE_CODES = ['5', '105', '330', '340', '350', '390'];

interface Candidate {
  name: string;
  /** What its text must hold. */
  mark: RegExp;
  /** The plan gives its name. */
  named?: boolean;
  restart?: ExportOptions['restart'];
}

async function jsonIn(listing: Listing, name: string): Promise<unknown> {
  const text = await listing.text(name);
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

function programsOf(listing: Listing, run: number, program: string, commented: boolean): Candidate[] {
  const restarts = listing.names.flatMap((name) => {
    const [, number, cycle] = PROGRAM.exec(name) ?? [];
    if (Number(number) !== run || !cycle || extname(name).toLowerCase() !== extname(program).toLowerCase()) return [];
    return [{ name, restart: { run, cycle: Number(cycle) } }];
  });
  const mark = new RegExp(commented ? `Coilnest run ${run}\\b` : '', 'i');
  return [{ name: program, named: true, mark }, ...restarts.map((restart) => ({ ...restart, mark }))];
}

/** A user's own post may write no comments, so its programs need not be `commented`. */
function candidatesOf(listing: Listing, { runs }: Plan, commented: boolean): Candidate[] {
  const ofRuns = runs.flatMap(({ drawing, program = '' }, i): Candidate[] => {
    const run = i + 1;
    const title = new RegExp(`^Run ${run}, coil `, 'm');
    return [
      ...(drawing === runFileName(run, '.dxf') ? [{ name: drawing, named: true, mark: title }] : []),
      ...(Number(PROGRAM.exec(program)?.[1]) === run ? programsOf(listing, run, program, commented) : []),
      { name: runFileName(run, '.svg'), mark: /^<svg [^>]*'Noto Sans CJK SC'[^>]*><title>/ },
      { name: runFileName(run, '-stacker.csv'), mark: /^\ufeff?run,first_cycle,last_cycle,/ },
      { name: runFileName(run, '-stacker.json'), mark: new RegExp(`^\\{\\s+"version": 1,\\s+"run": ${run},`) },
    ];
  });
  return [...ofRuns, { name: REPORT_FILE, mark: /<\/h1><span>Coilnest\b/ }];
}

/** A DXF's handles depend on how many drawings the process has written before. */
function withoutHandles(name: string, text: string): string {
  if (extname(name).toLowerCase() !== '.dxf') return text;
  const lines = text.split('\n');
  return lines.filter((_, i) => i % 2 === 0 || !HANDLE_CODES.includes(lines[i - 1])).join('\n');
}

/** Tests whether exporting the plan again gives a file's text. */
function remaker(plan: Plan, job: unknown, post: unknown): (candidate: Candidate, text: string) => boolean {
  const made = new Map<string, Map<string, string>>();
  function filesWith(options: ExportOptions): Map<string, string> {
    try {
      const files = exportFiles(parseJob(job), plan, { ...options, post: post ? parsePost(post) : undefined });
      return new Map(files.map(({ name, content }) => [name.toLowerCase(), withoutHandles(name, content)]));
    } catch {
      return new Map();
    }
  }
  return ({ name, restart }, text) => {
    const variants: ExportOptions[] = restart ? [{ restart }] : [{}, { language: 'zh', dxfVersion: 'r12' }];
    return variants.some((options) => {
      const key = JSON.stringify(options);
      if (!made.has(key)) made.set(key, filesWith(options));
      return made.get(key)!.get(name.toLowerCase()) === withoutHandles(name, text);
    });
  };
}

function writtenTogether(a: FoundFile, b: FoundFile): boolean {
  return Math.abs(a.stats.mtimeMs - b.stats.mtimeMs) <= SAME_EXPORT_MILLISECONDS;
}

/** The window printed its report with Chromium. A PDF that was annotated since has a second end mark. */
async function printedReport(listing: Listing): Promise<string[]> {
  const [report, pdf] = [await listing.find(REPORT_FILE), await listing.find(PDF_FILE)];
  if (!report || !pdf || !writtenTogether(report, pdf)) return [];
  const text = (await pdf.read()).toString('latin1');
  return text.includes('/Producer (Skia/PDF') && text.split('%%EOF').length === 2 ? [pdf.name] : [];
}

export async function release1Export(listing: Listing): Promise<EarlierExport> {
  const found: EarlierExport = { intact: [], changed: [] };
  const plan = planSchema.safeParse(await jsonIn(listing, PLAN_FILE)).data;
  const job = await jsonIn(listing, JOB_FILE);
  // An exported job always names its post.
  const postId = isRecord(job) && isRecord(job.line) ? job.line.post : undefined;
  if (!plan || (!postId && !plan.runs.some(({ drawing, program }) => drawing ?? program))) return found;
  const post = postId === POST_FILE ? await jsonIn(listing, POST_FILE) : undefined;

  const sourceNames = [PLAN_FILE, ...(postId ? [JOB_FILE] : []), ...(post ? [POST_FILE] : [])];
  const sources = (await Promise.all(sourceNames.map((name) => listing.find(name)))).filter((file) => !!file);
  const oldest = sources.reduce((a, b) => (a.stats.mtimeMs <= b.stats.mtimeMs ? a : b));
  for (const file of sources) found[writtenTogether(file, oldest) ? 'intact' : 'changed'].push(file.name);

  // The plan was moved into place last, which set its ctime. A copy loses these times, and is made again to compare.
  const untouched = (file: FoundFile): boolean =>
    writtenTogether(file, oldest) && file.stats.mtimeMs <= sources[0].stats.ctimeMs;
  const isRemade = remaker(plan, job, post);
  for (const candidate of candidatesOf(listing, plan, !post)) {
    const file = await listing.find(candidate.name);
    if (!file) continue;
    const text = (await file.read()).toString();
    const marked = candidate.mark.test(text);
    if (marked && (untouched(file) || isRemade(candidate, text))) {
      found.intact.push(file.name, ...(candidate.name === REPORT_FILE ? await printedReport(listing) : []));
    } else if (marked || (candidate.named && file.name === candidate.name)) found.changed.push(file.name);
  }
  return found;
}
