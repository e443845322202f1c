// Breaks the toolpath's reading of a run, to show that the checks do not share it.
import { afterEach, expect, it, vi } from 'vitest';
import { nested, plates, type LineCase } from '../testing/layouts';
import { verifyPlan } from '../verify-plan';

const broken = vi.hoisted(() => ({ partsInHoles: false, kerfFactor: 1 }));

vi.mock('../toolpath/parts-in-holes', async (original) => {
  const { enclosingParts } = await original<typeof import('../toolpath/parts-in-holes')>();
  return { enclosingParts: (resolved, parts) => (broken.partsInHoles ? new Map() : enclosingParts(resolved, parts)) };
});

vi.mock('../../plan/resolved-run', async (original) => {
  const { ResolvedRun } = await original<typeof import('../../plan/resolved-run')>();
  return {
    ResolvedRun: class extends ResolvedRun {
      constructor(job, run) {
        super({ ...job, line: { ...job.line, kerf: job.line.kerf * broken.kerfFactor } }, run);
      }
    },
  };
});

afterEach(() => void Object.assign(broken, { partsInHoles: false, kerfFactor: 1 }));

const codes = ({ job, plan }: LineCase) => [...new Set(verifyPlan(job, plan).map(({ code }) => code))];

it('catches a toolpath that does not find the parts in holes', () => {
  expect(codes(nested(4))).toEqual([]);
  broken.partsInHoles = true;
  expect(codes(nested(4))).toEqual(['cut-order']);
});

it.each([
  [0.5, 'bite'],
  [2, 'uncut'],
])('catches a toolpath made for %d times the kerf', (factor, code) => {
  expect(codes(plates(4))).toEqual([]);
  broken.kerfFactor = factor;
  expect(codes(plates(4))).toContain(code);
});
