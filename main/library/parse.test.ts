import { expect, test } from 'vitest';
import { InputError } from '../../app/model/errors';
import { parseJob, parsePlan } from './parse';

const outline = [
  [0, 0, 1],
  [50, 0, 1],
];
const job = { version: 1, coils: [{ id: 'a', width: 800 }], parts: [{ id: 'disc', quantity: 1, outline }] };
const placements = [{ part: 'disc', x: 0, y: 0, angle: 0, pick: [25, 0] }];
const plan = { version: 1, utilization: 0.5, runs: [{ coil: 'a', feed: 60, cycles: 1, length: 60, placements }] };

test('warnings come as English strings', () => {
  const warnings = [];
  parseJob({ ...job, customer: 'x' }, undefined, (warning) => warnings.push(warning));
  parsePlan({ ...plan, a: 1, b: 2 }, 'plan.json', (warning) => warnings.push(warning));
  expect(warnings).toEqual([
    'The job: 1 unknown field ignored: customer.',
    'plan.json: 2 unknown fields ignored: a, b.',
  ]);
  expect(parseJob({ ...job, customer: 'x' }).parts).toHaveLength(1);
});

test('an error has its English in `message`', () => {
  expect(() => parsePlan({ ...plan, runs: [] })).toThrow(
    'The plan: runs is a list of 0. Make it a list of at least 1 entry.',
  );
  expect(new InputError('A {text} of my own')).toMatchObject({ name: 'InputError', message: 'A {text} of my own' });
});
