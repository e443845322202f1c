import { greatest, sortedBy } from '../../../common/lists';
import type { Piece } from '../../pattern/pattern';
import type { Settled } from '../../pattern/candidate';
import { isRunnable } from '../../compaction/basin-hopping';
import { polish } from '../../compaction/legalize';
import type { Press } from '../../compaction/compactor';
import { TUNING } from '../../tuning';
import type { Result, Target } from '../task';

/** Rows of one part that are about as tall as a strip. The height counts one gap, as lanes do. */
export interface Seed {
  pitch: number;
  height: number;
  pieces: Piece[];
}

/** Rows this much taller than the strip may still be squeezed into it. */
export const OVERFULL = 1.06;
/** With more rows than this the edges hardly matter, and exact lanes or lattices do as well. */
const MOST_SQUEEZED = 200;
/** A draft this far under the best is still worth keeping. */
const NEAR = 0.93;

/** The rate that rows may reach when squeezed: spare height is worth less than it seems, and excess costs more. */
export function promise(rows: number, pitch: number, height: number, room: number): number {
  const fill = height / room;
  if (fill > OVERFULL) return 0;
  return (rows / pitch) * (fill > 1 ? 1 - 1.3 * (fill - 1) : 1 + 0.4 * (1 - fill)) * (1 - 2e-4 * Math.min(rows, 60));
}

/** Presses each seed, spread or squashed to the strip's width, and polishes the best if it passes the bar. */
export function squeezeSeeds(press: Press, { strip, bar }: Target, seeds: Seed[], result: Result, polishes = 2): void {
  const { width, gap } = press.problem.strips[strip];
  const rate = ({ pieces, length }: Settled): number => pieces.length / length;
  const end = press.kernel.work() + 2 * TUNING.hopWork;
  const drafts = seeds.flatMap(({ pitch, height, pieces }) => {
    if (pieces.length > MOST_SQUEEZED || press.kernel.work() > end) return [];
    const spread = pieces.map((piece) => ({ ...piece, y: (piece.y * (width + gap)) / height }));
    const draft = press.settle({ strip, repeat: 'plain', pitch, pieces: spread }, pieces.length / (NEAR * bar));
    return draft && isRunnable(draft, { press }) ? [draft] : [];
  });
  sortedBy(drafts, (draft) => -rate(draft)).forEach((draft, rank) => {
    const best = Math.max(
      bar,
      greatest(result.patterns, (found) => (found.strip === strip ? found.pieces.length / found.pitch : 0)),
    );
    // Polishing many pieces is dear, and a slight lead seldom lasts. If it does, a later hop polishes the draft.
    const polished = rank < polishes && rate(draft) > best * (1 + 1e-4 * draft.pieces.length);
    const pattern = polished ? polish(press, draft, draft.pieces.length / best) : undefined;
    if (pattern) result.patterns.push(pattern);
    result.drafts.push({ draft, polished });
  });
}
