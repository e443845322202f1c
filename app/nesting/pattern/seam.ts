import { wrap } from '../../common/lists';
import { shifted, type LaidPiece, type Pattern } from './pattern';

/** One pitch of a pattern taken off the cylinder: it starts at x = 0 and reaches `span`. */
export interface Unrolled {
  pieces: LaidPiece[];
  span: number;
}

/** Pieces that start this little before the seam still start with it. */
const SLACK = 1e-6;
const MOST_SEAMS = 48;

/** Cuts the cylinder open so that every piece starts within one pitch after `seam`. */
function unrollAt({ pieces, pitch }: Pattern, seam: number): Unrolled {
  let span = 0;
  const moved = pieces.map((piece) => {
    const shift = -seam - pitch * Math.floor(((pieces[piece.host ?? -1] ?? piece).left - seam + SLACK) / pitch);
    span = Math.max(span, piece.right + shift);
    return shifted(piece, shift);
  });
  return { pieces: moved, span };
}

/** The ways to cut the cylinder open, each at the start of a piece. */
export function unrollings(pattern: Pattern): Unrolled[] {
  const { pieces, pitch } = pattern;
  const free = pieces.filter(({ host }) => host === undefined);
  // In order round the cylinder, a seam's span follows from the farthest ends before and after it.
  const order = free
    .map(({ left, right }) => ({ seam: left, start: wrap(left, pitch), length: right - left }))
    .sort((a, b) => a.start - b.start);
  const after = order.map(({ start, length }) => start + length);
  for (let i = after.length - 2; i >= 0; i--) after[i] = Math.max(after[i], after[i + 1]);
  let before = -Infinity;
  const seams = order.map(({ seam, start, length }, i) => {
    const span = Math.max(after[i], before + pitch) - start;
    before = Math.max(before, start + length);
    return { seam, span };
  });
  const most = Math.max(1, Math.min(MOST_SEAMS, Math.floor(1000 / pieces.length)));
  return seams
    .sort((a, b) => a.span - b.span)
    .slice(0, most)
    .map(({ seam }) => unrollAt(pattern, seam));
}
