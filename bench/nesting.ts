// Density, time and memory of the search. `npm run bench`; each row is measured in a process of its own.
import { execFileSync } from 'node:child_process';
import type { Ring } from '../app/geometry/types';
import { jobSchema, type Job } from '../app/model/job';
import { Random } from '../app/nesting/random';
import { readJobFile } from '../main/files/read-job';
import { nest, type SearchOptions } from '../main/optimizer/search';

interface NestingFigures {
  'utilization %': number;
  runs: number;
  'first plan s': number;
  'total s': number;
  work: number;
  'peak MB': number;
}

type NestingCase = (sample: Job) => [Job, SearchOptions];

const FIXED_WORK = { work: 200 };

function onePart(sample: Job, id: string, quantity = 10_000): Job {
  return { ...sample, parts: sample.parts.filter((part) => part.id === id).map((part) => ({ ...part, quantity })) };
}

function polar(vertices: number, radius: (angle: number) => number, squash: number): Ring {
  return Array.from({ length: vertices }, (_, i) => {
    const angle = (2 * Math.PI * i) / vertices;
    return [radius(angle) * Math.cos(angle), squash * radius(angle) * Math.sin(angle)];
  });
}

function withOutlines(sample: Job, outlines: Ring[], quantity: () => number): Job {
  return jobSchema.parse({
    ...sample,
    parts: outlines.map((outline, i) => ({ id: `p${i}`, quantity: quantity(), outline })),
  });
}

function lobed(sample: Job, vertices: number): Job {
  const outline = polar(vertices, (a) => 150 + 45 * Math.sin(3 * a) + 20 * Math.cos(2 * a) + 2 * Math.sin(40 * a), 0.8);
  return withOutlines(sample, [outline], () => 10_000);
}

function hundredShapes(sample: Job, minQuantity: number, maxQuantity: number): Job {
  const random = new Random(1);
  const outlines = Array.from({ length: 100 }, () => {
    const size = random.between(50, 220);
    return polar(5 + random.below(10), () => size * random.between(0.6, 1), random.between(0.4, 1));
  });
  return withOutlines(sample, outlines, () => Math.round(random.between(minQuantity, maxQuantity)));
}

function casesFor({ parts }: Job): Map<string, NestingCase> {
  return new Map<string, NestingCase>([
    ...parts.map(({ id }): [string, NestingCase] => [`${id}, 3 s`, (sample) => [onePart(sample, id), { time: 3 }]]),
    ['all eight, 10 s', (sample) => [sample, { time: 10 }]],
    ['1,000 parts', (sample) => [onePart(sample, 'control-arm', 1000), FIXED_WORK]],
    ['1,000,000 parts', (sample) => [onePart(sample, 'control-arm', 1e6), FIXED_WORK]],
    ['500 vertices', (sample) => [lobed(sample, 500), FIXED_WORK]],
    ['5,000 vertices', (sample) => [lobed(sample, 5000), FIXED_WORK]],
    ['100 shapes, 1 to 6 each', (sample) => [hundredShapes(sample, 1, 6), { time: 25 }]],
    ['100 shapes, 500 to 20,000 each', (sample) => [hundredShapes(sample, 500, 20_000), { time: 25 }]],
    ['1 thread', (sample) => [onePart(sample, 'control-arm'), { time: 10, threads: 1 }]],
    ['2 threads', (sample) => [onePart(sample, 'control-arm'), { time: 10, threads: 2 }]],
  ]);
}

async function measure(job: Job, options: SearchOptions): Promise<NestingFigures> {
  const start = performance.now();
  let first: number | undefined;
  const { plan, seconds, work } = await nest(job, {
    ...options,
    onProgress: (progress) => void (progress.plan && (first ??= performance.now() - start)),
  });
  return {
    'utilization %': Number((100 * plan.utilization).toFixed(2)),
    runs: plan.runs.length,
    'first plan s': Number(((first ?? NaN) / 1000).toFixed(2)),
    'total s': Number(seconds.toFixed(2)),
    work,
    'peak MB': Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

async function main(): Promise<void> {
  const { job: sample } = await readJobFile('resources/samples/job.json');
  const cases = casesFor(sample);
  const own = cases.get(process.argv[2]);
  if (own) return console.log(JSON.stringify(await measure(...own(sample))));

  const rows: Record<string, NestingFigures> = {};
  for (const name of cases.keys()) {
    console.error(name);
    rows[name] = JSON.parse(
      execFileSync(process.execPath, [process.argv[1], name], { encoding: 'utf8' }),
    ) as NestingFigures;
  }
  console.table(rows);
  const ratio = (a: string, b: string, key: keyof NestingFigures): string => (rows[a][key] / rows[b][key]).toFixed(2);
  console.log(`Time for 1,000,000 parts ÷ 1,000 parts: ${ratio('1,000,000 parts', '1,000 parts', 'total s')}`);
  console.log(`Time for 5,000 vertices ÷ 500 vertices: ${ratio('5,000 vertices', '500 vertices', 'total s')}`);
  console.log(`Work of 2 threads ÷ 1 thread: ${ratio('2 threads', '1 thread', 'work')}`);
}

void main();
