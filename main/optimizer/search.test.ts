import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { circle, ell, jobOf } from '../../app/nesting/testing/jobs';
import { verifyLayout } from '../../app/nesting/verify/layout';
import { bundle } from '../../build/bundle.mjs';

const folder = mkdtempSync(join(tmpdir(), 'coilnest-search-'));
const parts = [
  { id: 'ell', quantity: 3000, outline: ell(300, 200, 70) },
  { id: 'disc', quantity: 2000, outline: circle(45) },
];
const job = jobOf(parts, [600]);
let nest;

beforeAll(async () => {
  await bundle({ search: 'main/optimizer/search.ts' }, folder);
  ({ nest } = createRequire(import.meta.url)(join(folder, 'search.cjs')));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

it('gives one plan for one seed and amount of work, on any number of threads', async () => {
  const planOn = async (threads, seed) => {
    const { plan, rejections } = await nest(job, { work: 60, seed, threads });
    expect(rejections).toBe(0);
    return plan;
  };
  const single = await planOn(1, 7);
  expect(await planOn(3, 7)).toEqual(single);
  expect(await planOn(2, 8)).not.toEqual(single);
});

it('stops on request with the best plan so far', async () => {
  const stop = new AbortController();
  const seen = [];
  const onProgress = ({ plan }) => plan && seen.push(plan) === 2 && stop.abort();
  const { plan, stopped } = await nest(job, { time: 3600, threads: 2, signal: stop.signal, onProgress });
  expect(stopped).toBe(true);
  expect(plan.utilization).toBeGreaterThan(seen[0].utilization);
  expect(verifyLayout(job, plan)).toEqual([]);
});

it('has a plan even when it is stopped before it starts', async () => {
  const { plan, work } = await nest(job, { signal: AbortSignal.abort() });
  expect(work).toBe(0);
  expect(verifyLayout(job, plan)).toEqual([]);
});
