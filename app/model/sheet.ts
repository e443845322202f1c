import { msg, verbatim, type Message } from '../messages/message';
import type { Sheet } from './coil';
import type { Job } from './job';
import type { Run } from './plan';

/** What a run is cut from: its coil's material and thickness, or else those of its parts, or else its own. */
export function sheetOf(job: Job, run: Run): Sheet {
  const placed = new Set(run.placements.map(({ part }) => part));
  const sources: Sheet[] = [
    ...job.coils.filter(({ id }) => id === run.coil),
    ...job.parts.filter(({ id }) => placed.has(id)),
    run.sheet ?? {},
  ];
  return {
    material: sources.find(({ material }) => material)?.material,
    thickness: sources.find(({ thickness }) => thickness)?.thickness,
  };
}

export function sheetName({ material = '', thickness }: Sheet): Message {
  if (!thickness) return material ? msg('nesting.material', { material }) : verbatim('');
  return material ? msg('nesting.sheet', { material, thickness }) : msg('nesting.thickness', { thickness });
}
