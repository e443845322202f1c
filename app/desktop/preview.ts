import { boxOfPoints, joinBoxes } from '../geometry/box';
import { pathSegments, segmentBox } from '../geometry/segment';
import type { Box } from '../geometry/types';
import { orderedShapes, type OrderedShape } from '../import/job-parts';
import type { Role } from '../import/options';
import type { Drawing, DrawnPart, Repair } from '../import/types';
import { stemOf } from './file-names';
import { sketchPath } from './sketch';

/** How many repairs, and places of one warning, the window can step through. */
const MAX_PLACES = 200;
/** Filling more rings than this would hold up the window's painting. */
const MAX_FILLED_RINGS = 5000;

/** A drawing cut down to what the window shows, so that a large one reaches it without a stall. */
export interface Preview extends Omit<Drawing, 'parts' | 'paths'> {
  /** Named and counted as the command line does for an order of one. */
  parts: (OrderedShape & Pick<DrawnPart, 'box' | 'count'>)[];
  /** `repairs` holds only the first few. */
  repairCounts: Partial<Record<Repair['kind'], number>>;
  box: Box;
  /** SVG path data, measured from the top left corner of `box`. */
  sketch: Record<Role | 'parts', string>;
}

export function previewOf(whole: Drawing): Preview {
  const { paths, parts, ...drawing } = whole;
  const order = { id: stemOf(whole.name), quantity: 1 };
  const shapes = whole.fault ? [] : orderedShapes({ ...whole, frame: undefined }, order).shapes;
  const cut = paths.filter(({ role }) => role !== 'ignore');
  const boxes = (cut.length ? cut : paths).flatMap(({ path }) => pathSegments(path).map(segmentBox));
  const box = boxes.length ? joinBoxes(boxes) : boxOfPoints([[0, 0]]);
  const drawn = (role: Role): string =>
    paths.map((own) => (own.role === role ? sketchPath(own.path, box, false) : '')).join('');
  const rings = parts.flatMap((part) => [part, ...part.copies]).flatMap(({ outline, holes }) => [outline, ...holes]);
  const repairCounts: Preview['repairCounts'] = {};
  for (const { kind } of drawing.repairs) repairCounts[kind] = (repairCounts[kind] ?? 0) + 1;
  return {
    ...drawing,
    parts: shapes.map((shape, i) => ({ ...shape, box: parts[i].box, count: parts[i].count })),
    repairs: drawing.repairs.slice(0, MAX_PLACES),
    repairCounts,
    warnings: drawing.warnings.map((warning) => ({ ...warning, at: warning.at.slice(0, MAX_PLACES) })),
    box,
    sketch: {
      cut: drawn('cut'),
      mark: drawn('mark'),
      ignore: drawn('ignore'),
      parts: rings.length > MAX_FILLED_RINGS ? '' : rings.map((ring) => sketchPath(ring, box, true)).join(''),
    },
  };
}
