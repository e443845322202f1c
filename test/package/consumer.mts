// A user's program, compiled and run beside the installed package.
import {
  exportFiles,
  InfeasibleError,
  InputError,
  nest,
  parseJob,
  readPartsFile,
  verifyPlan,
  writeExport,
  type Job,
  type Plan,
} from 'coilnest';

const { parts } = await readPartsFile('角 板.dxf', 500);
const job: Job = parseJob({ version: 1, coils: [{ id: 'w800', width: 800 }], parts });
const plan: Plan = (await nest(job, { time: 1 })).plan;
await writeExport('输出 2', exportFiles(job, plan));

// @ts-expect-error The declarations are real types, and not `any`.
const _feed: string = plan.runs[0].feed;
// @ts-expect-error The same holds for a job.
const _gap: string = job.spacing.gap;
// An error's type asks for no more than a plain Error has.
const _errors: InputError[] = [new InputError('text'), new Error('text')];

const [doubled] = verifyPlan({ ...job, parts: [{ ...parts[0], quantity: 1000 }] }, plan);
const refused = await nest({ ...job, coils: [{ id: 'narrow', width: 20 }] }).catch(
  (error) => error instanceof InfeasibleError,
);
console.log(JSON.stringify({ violations: verifyPlan(job, plan), doubled: doubled.code, refused }));
