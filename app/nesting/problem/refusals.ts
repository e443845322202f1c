// Why a part or a coil is ruled out before the search starts.
import type { LabelIn } from '../../messages/codes';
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

/** By how much a part misses a strip, and what would help. */
export interface Misfit {
  reason: Message;
  remedies: LabelIn<'nesting.remedy'>[];
}

/** A part too long for the window is not also said to be too long for the feed. */
export function misfitOf({ line }: Job, { id: part }: Part, strip: Strip, excess: BoxExcess): Misfit {
  const [overWidth, overWindow, overFeed] = excess;
  const wide = { part, overWidth, width: strip.coilWidth };
  const pastWindow = { part, overWindow, window: line.window };
  const pastFeed = { part, overFeed, feed: line.maxFeed ?? 0 };
  // The tolerance is on the sum, so each excess alone may be within it.
  const limit = Math.max(...excess) > FIT_TOLERANCE ? FIT_TOLERANCE : 0;
  if (overWidth <= limit) {
    return overWindow > limit
      ? { reason: msg('nesting.pastWindow', pastWindow), remedies: ['window'] }
      : { reason: msg('nesting.pastFeed', pastFeed), remedies: ['feed'] };
  }
  if (overWindow > limit) {
    return { reason: msg('nesting.tooWideAndPastWindow', { ...wide, ...pastWindow }), remedies: ['width', 'window'] };
  }
  if (overFeed > limit) {
    return { reason: msg('nesting.tooWideAndPastFeed', { ...wide, ...pastFeed }), remedies: ['width', 'feed'] };
  }
  return { reason: msg('nesting.tooWide', wide), remedies: ['width'] };
}

/** Why a part fits no strip. `misfit` is its nearest miss; there is none where no coil suits both it and the line. */
export function partRefusal({ line, coils }: Job, part: Part, misfit: Misfit | undefined): Message {
  if (misfit) {
    const ofPart: Misfit['remedies'] = part.rotations === 'any' ? ['units'] : ['angles', 'units'];
    const remedies = [...misfit.remedies, ...ofPart].map((remedy) => msg(`nesting.remedy.${remedy}`));
    return msg('nesting.noFit', { misfit: misfit.reason, remedies });
  }
  if (!coils.some((coil) => sheetsMatch(coil, part))) {
    return msg('nesting.noSuchCoil', { part: part.id, sheet: sheetName(part) });
  }
  const { minWidth: min = 0, maxWidth: max } = line;
  if (!max) return msg('nesting.coilsTooNarrow', { part: part.id, min });
  if (!min) return msg('nesting.coilsTooWide', { part: part.id, max });
  return msg('nesting.coilsOutOfRange', { part: part.id, min, max });
}
