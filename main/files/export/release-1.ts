// Release 1 wrote no manifest. Its plan names the drawings and programs, and gives the number of runs; the other
// files are known by their names and their contents, and count as unchanged where they are as old as the plan.
import { extname } from 'node:path';
import { isRecord } from '../../../app/common/records';
import { JOB_FILE, PDF_FILE, PLAN_FILE, POST_FILE, REPORT_FILE, runFileName } from '../../../app/export/names';
import { planSchema, type Plan } from '../../../app/model/plan';
import type { EarlierExport, FoundFile, Listing } from './listing';

/** The files of one export, or of one copy of it, are written within this time. */
const SAME_EXPORT_MILLISECONDS = 60_000;
const PROGRAM = /^run[-_](\d+)(?:[-_]from[-_](\d+))?\.\w+$/i;

interface ExpectedFile {
  name: string;
  /** What its text must hold. */
  mark: RegExp;
  /** The plan gives its name. */
  named?: boolean;
}

async function jsonIn(listing: Listing, name: string): Promise<unknown> {
  const text = await listing.text(name);
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

function programsOf(listing: Listing, run: number, program: string, commented: boolean): ExpectedFile[] {
  const restarts = listing.names.filter((name) => {
    const [, number, cycle] = PROGRAM.exec(name) ?? [];
    return Number(number) === run && cycle && extname(name).toLowerCase() === extname(program).toLowerCase();
  });
  const mark = new RegExp(commented ? `Coilnest run ${run}\\b` : '', 'i');
  return [{ name: program, named: true, mark }, ...restarts.map((name) => ({ name, mark }))];
}

/** A user's own post may write no comments, so its programs need not be `commented`. */
function candidatesOf(listing: Listing, { runs }: Plan, commented: boolean): ExpectedFile[] {
  const ofRuns = runs.flatMap(({ drawing, program = '' }, i): ExpectedFile[] => {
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

  for (const candidate of candidatesOf(listing, plan, !post)) {
    const file = await listing.find(candidate.name);
    if (!file) continue;
    const marked = candidate.mark.test((await file.read()).toString());
    if (marked && writtenTogether(file, oldest)) {
      found.intact.push(file.name, ...(candidate.name === REPORT_FILE ? await printedReport(listing) : []));
    } else if (marked || (candidate.named && file.name === candidate.name)) found.changed.push(file.name);
  }
  return found;
}
