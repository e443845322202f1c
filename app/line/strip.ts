import { BoxIndex } from '../geometry/box-index';
import { IndexedShape, PlacedShape } from '../geometry/indexed-shape';
import type { Box } from '../geometry/types';
import type { Coil } from '../model/coil';
import { InputError } from '../model/errors';
import type { Job } from '../model/job';
import { cuttingFor, type Cutting, type Line } from '../model/line';
import type { Part } from '../model/part';
import type { Run } from '../model/plan';
import { sheetOf } from '../model/sheet';
import { quoted } from '../model/wording';
import { memory } from '../common/memo';

/** A placement's part where it lies, at its nominal size. */
export interface Blank {
  placement: number;
  part: Part;
  at: PlacedShape;
  box: Box;
}

/** A run with all that it refers to looked up. */
export interface Strip {
  run: Run;
  line: Line;
  /** With the material and thickness of the parts where the coil states none. */
  coil: Coil;
  cutting: Cutting;
  /** Half the kerf. */
  half: number;
  /** No two parts are nearer than this. */
  gap: number;
  blanks: BoxIndex<Blank>;
  /** No blank is shorter than this. */
  smallest: number;
}

const shapes = memory<IndexedShape>();

export function stripOf(job: Job, run: Run): Strip {
  const coil = job.coils.find(({ id }) => id === run.coil);
  if (!coil) throw new InputError(`The plan uses coil ${quoted(run.coil)}, which is not in the job. Nest it again.`);
  const used = new Set(run.placements.map(({ part }) => part));
  const kinds = new Map(
    job.parts
      .filter(({ id }) => used.has(id))
      .map((part) => [
        part.id,
        { part, shape: shapes(part.outline, [part.outline, part.holes], () => new IndexedShape(part)) },
      ]),
  );
  const blanks = run.placements.map((position, placement): Blank => {
    const kind = kinds.get(position.part);
    if (!kind)
      throw new InputError(`The plan places ${quoted(position.part)}, which is not in the job. Nest it again.`);
    const at = new PlacedShape(kind.shape, position);
    return { placement, part: kind.part, at, box: at.box };
  });
  const sheet = sheetOf(job, run);
  const cutting = cuttingFor(job.line, sheet);
  const gap = Math.max(job.spacing.gap, cutting.kerf);
  return {
    run,
    line: job.line,
    coil: { ...coil, ...sheet },
    cutting,
    half: cutting.kerf / 2,
    gap,
    blanks: new BoxIndex(blanks),
    smallest: blanks.reduce(
      (least, { box }) => Math.min(least, Math.max(box.maxX - box.minX, box.maxY - box.minY)),
      Infinity,
    ),
  };
}

/** The blanks of the same cycle that lie in the host's holes, however deep. */
export function guestsOf({ blanks, smallest }: Strip, { at, box }: Blank): Blank[] {
  return at.shape.holeSize < smallest ? [] : blanks.near(box).filter((guest) => at.surrounds(guest.at));
}
