// Times the built app in real Electron, and fails where it misses a limit: npm run bench:window
import { expect, test, type Page } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Ring } from '../../app/geometry/types';
import { readDrawing } from '../../app/import/drawing';
import { jobSchema } from '../../app/model/job';
import type { Part } from '../../app/model/part';
import { launch, nest, scratch, type RunningApp } from '../../test/e2e/testing/launch';

const LIMITS = { library: 1000, frame: 33, stall: 100 };
const SCREEN = { width: 1366, height: 768 };
const FRAMES = 300;

function sampleJob() {
  const read = (name: string) => readFileSync(join('resources/samples', name));
  const job = JSON.parse(read('job.json').toString());
  const parts = job.parts.map((part: { file: string }) => ({
    ...part,
    ...readDrawing(read(part.file), part.file).parts[0],
  }));
  return jobSchema.parse({ ...job, parts });
}

const quantile = (values: number[], share: number) =>
  [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1];
const ms = (value: number) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;

async function openJob(job: object, time: number): Promise<RunningApp> {
  const path = join(scratch(), 'job.coilnest');
  writeFileSync(path, JSON.stringify({ ...job, workbench: { version: 1, id: 'bench', time } }));
  const running = await launch({ args: [path] });
  await running.app.evaluate(
    ({ BrowserWindow }, { width, height }) => BrowserWindow.getAllWindows()[0].setContentSize(width, height),
    SCREEN,
  );
  await expect(running.page.getByTestId('save-state')).toHaveText(path);
  return running;
}

function stretched({ quantity: _, ...part }: Part, i: number) {
  const factor = 0.6 + i / 2500;
  const scaled = (ring: Ring) => ring.map(([x, y, bulge = 0]) => [x * factor, y * factor, bulge]);
  const contours = { outline: scaled(part.outline), holes: part.holes.map(scaled), marks: part.marks.map(scaled) };
  return { ...part, ...contours, id: `${part.id}-${i}`, tags: [`series ${i % 20}`] };
}

/** From the start of the page, which reads and checks the library, until the frame after its first cards. */
async function libraryTime(parts: object[]): Promise<number> {
  const data = scratch();
  writeFileSync(join(data, 'library.json'), JSON.stringify({ version: 1, parts }));
  const { page, close } = await launch({ data });
  await page.addInitScript(() => {
    const watch = new MutationObserver(() => {
      if (!document.querySelector('[data-testid=part-card]')) {
        return document.querySelector<HTMLElement>('[data-testid=nav-library]')?.click();
      }
      watch.disconnect();
      requestAnimationFrame(() => setTimeout(() => performance.mark('cards')));
    });
    watch.observe(document, { childList: true, subtree: true });
  });
  await page.reload();
  const time = await (
    await page.waitForFunction(() => performance.getEntriesByName('cards')[0]?.startTime)
  ).jsonValue();
  await close();
  return time;
}

test('a library of 2,000 parts opens in under a second', async () => {
  const samples = sampleJob().parts;
  const parts = Array.from({ length: 2000 }, (_, i) => stretched(samples[i % samples.length], i));
  const times = { few: [] as number[], many: [] as number[] };
  for (let round = 0; round < 3; round++) {
    times.few.push(await libraryTime(parts.slice(0, 8)));
    times.many.push(await libraryTime(parts));
  }
  console.log(
    `Page start to library: 8 parts ${ms(quantile(times.few, 0.5))}, 2,000 parts ${ms(quantile(times.many, 0.5))}`,
  );
  expect(quantile(times.many, 0.5)).toBeLessThan(LIMITS.library);
});

/** The time from each frame to the next, while the view goes along the run and back at 24 pixels a frame. */
function panFrames(page: Page, turnAfter: number): Promise<number[]> {
  return page.getByTestId('nest-canvas').evaluate(
    async (canvas, [frames, turn]) => {
      const times: number[] = [];
      for (let i = 0; i <= frames; i++) {
        await new Promise(requestAnimationFrame);
        times.push(performance.now());
        const deltaX = Math.floor(i / turn) % 2 ? -24 : 24;
        canvas.dispatchEvent(new WheelEvent('wheel', { deltaX, cancelable: true }));
      }
      return times.slice(1).map((time, i) => time - times[i]);
    },
    [FRAMES, turnAfter],
  );
}

for (const quantity of [100, 100_000]) {
  test(`a run of ${quantity} parts pans with frames under 33 ms`, async () => {
    const job = sampleJob();
    const parts = job.parts.filter(({ id }) => id === 'lock-tab').map((part) => ({ ...part, quantity }));
    const { page, close } = await openJob({ ...job, parts, coils: job.coils.slice(-1) }, 3);
    await nest(page);
    await page.getByRole('button', { name: 'Layers' }).click();
    for (const name of ['Toolpath and pierces', 'Rapid moves']) await page.getByRole('checkbox', { name }).click();
    await page.getByRole('button', { name: 'Layers' }).click();
    const views = { 'a cycle': '', 'four times closer': '++++', 'four times further': '----' };
    for (const [view, keys] of Object.entries(views)) {
      for (const key of ['Home', 'f', ...keys]) await page.getByTestId('nest-canvas').press(key);
      await page.waitForTimeout(500);
      await expect(page.getByTestId('nest-canvas')).toHaveAttribute('aria-busy', 'false');
      // A short run would leave the view, and cost nothing.
      const frames = await panFrames(page, quantity > 100 ? FRAMES : 10);
      const [median, high, longest] = [0.5, 0.99, 1].map((share) => quantile(frames, share));
      console.log(
        `${quantity} parts, ${view}: median ${ms(median)}, 99th percentile ${ms(high)}, longest ${ms(longest)}`,
      );
      expect.soft(high, view).toBeLessThan(LIMITS.frame);
    }
    await close();
  });
}

/** Starts a timer of 5 ms, and keeps the longest time between two of its calls in `longestStall`. */
function watchStalls(): void {
  const own = globalThis as unknown as { longestStall: number };
  let last = performance.now();
  own.longestStall = 0;
  setInterval(() => {
    own.longestStall = Math.max(own.longestStall, performance.now() - last);
    last = performance.now();
  }, 5);
}

test('nesting never stalls the window for 100 ms', async () => {
  const { app, page, close } = await openJob(sampleJob(), 10);
  await page.waitForTimeout(1000);
  await Promise.all([page.evaluate(watchStalls), app.evaluate(watchStalls)]);
  await nest(page);
  // The copy for recovery is written a little later.
  await page.waitForTimeout(2000);
  const longestStall = () => (globalThis as unknown as { longestStall: number }).longestStall;
  const [inPage, inMain] = [await page.evaluate(longestStall), await app.evaluate(longestStall)];
  await close();
  console.log(`Longest stall while nesting: page ${ms(inPage)}, main process ${ms(inMain)}`);
  expect(Math.max(inPage, inMain)).toBeLessThan(LIMITS.stall);
});
