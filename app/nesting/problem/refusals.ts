// Why a part or a coil is ruled out before the search starts.
import { msg, verbatim, type Message } from '../../messages/message';
import { sheetsMatch, type Coil, type Sheet } from '../../model/coil';
import type { Job } from '../../model/job';
import type { Part } from '../../model/part';
import { FIT_TOLERANCE } from '../tolerances';
import type { BoxExcess } from './oriented-box';
import type { Strip } from './problem';
import { lineTakes } from './strips';

function sheetName({ material = '', thickness }: Sheet): Message {
  if (!thickness) return verbatim(material);
  return material ? msg('nesting.sheet', { material, thickness }) : msg('nesting.thickness', { thickness });
}

/** Why the whole order cannot be made on a coil, whatever the parts' sizes. */
export function coilRefusal({ line, parts }: Job, coil: Coil): Message | undefined {
  if (!lineTakes(line, coil)) return msg('nesting.widthNotTaken');
  const other = parts.find((part) => !sheetsMatch(coil, part));
  return other && msg('nesting.needsSheet', { part: other.id, sheet: sheetName(other) });
}

/** By how much a part misses a strip. A part too long for the window is not also said to be too long for the feed. */
export function misfitOf({ line }: Job, { id: part }: Part, strip: Strip, excess: BoxExcess): Message {
  const [overWidth, overWindow, overFeed] = excess;
  const wide = { part, overWidth, width: strip.coilWidth };
  const pastWindow = { part, overWindow, window: line.window };
  const pastFeed = { part, overFeed, feed: line.maxFeed ?? 0 };
  // The tolerance is on the sum, so each excess alone may be within it.
  const limit = Math.max(...excess) > FIT_TOLERANCE ? FIT_TOLERANCE : 0;
  if (overWidth <= limit) {
    return overWindow > limit ? msg('nesting.pastWindow', pastWindow) : msg('nesting.pastFeed', pastFeed);
  }
  if (overWindow > limit) return msg('nesting.tooWideAndPastWindow', { ...wide, ...pastWindow });
  if (overFeed > limit) return msg('nesting.tooWideAndPastFeed', { ...wide, ...pastFeed });
  return msg('nesting.tooWide', wide);
}

/** Why a part fits no strip. `misfit` is its nearest miss; there is none where no coil suits both it and the line. */
export function partRefusal({ line, coils }: Job, part: Part, misfit: Message | undefined): Message {
  if (misfit) {
    return part.rotations === 'any' ? msg('nesting.noFit', { misfit }) : msg('nesting.noFitAtItsAngles', { misfit });
  }
  if (!coils.some((coil) => sheetsMatch(coil, part))) {
    return msg('nesting.noSuchCoil', { part: part.id, sheet: sheetName(part) });
  }
  const { minWidth: min = 0, maxWidth: max } = line;
  if (!max) return msg('nesting.coilsTooNarrow', { part: part.id, min });
  if (!min) return msg('nesting.coilsTooWide', { part: part.id, max });
  return msg('nesting.coilsOutOfRange', { part: part.id, min, max });
}
