import { ringContains } from '../../geometry/contains';
import type { Point } from '../../geometry/types';
import { shifted, type LaidPiece, type Pattern, type Piece } from './pattern';
import { boxAt } from '../problem/item';
import { turned } from '../../geometry/polygon';
import type { Problem, Strip } from '../problem/problem';
import { unrollings, type Unrolled } from './seam';

/** A length may pass its limit by this: well inside the verifier's tolerance. */
export const FIT = 1e-3;

/** Whether one run may hold these pieces together. */
export function withinLimits({ blanks, maxPartTypes, maxPallets }: Problem, pieces: Piece[]): boolean {
  if (maxPartTypes === Infinity && maxPallets === Infinity) return true;
  const pallets = pieces.filter(({ part }) => blanks[part].picked).map(({ part, mirror }) => 2 * part + Number(mirror));
  return new Set(pieces.map(({ part }) => part)).size <= maxPartTypes && new Set(pallets).size <= maxPallets;
}

/** Moves each piece that lies in a hole by whole pitches, so that it lies in that very piece and not in a repeat. */
function seatGuests({ blanks }: Problem, pieces: LaidPiece[], pitch: number): LaidPiece[] {
  const hosts = pieces
    .map((piece, index) => ({ piece, index }))
    .filter(({ piece }) => blanks[piece.part].rings.length > 1)
    .sort((a, b) => blanks[b.piece.part].radius - blanks[a.piece.part].radius)
    .map((host) => ({ ...host, outline: turned(blanks[host.piece.part].rings[0], host.piece) }));
  return pieces.map((guest) => {
    const [[cornerX, cornerY]] = turned(blanks[guest.part].rings[0].slice(0, 1), guest);
    for (const { piece, index, outline } of hosts) {
      if (piece.part === guest.part || Math.abs(piece.y - guest.y) > blanks[piece.part].radius) continue;
      for (let by = pitch * Math.ceil((piece.left - guest.left) / pitch); guest.right + by < piece.right; by += pitch) {
        const centre: Point = [guest.x + by - piece.x, guest.y - piece.y];
        // At gap 0 a corner may touch the outline from outside, so the centre is asked too.
        const inside =
          ringContains(outline, centre) && ringContains(outline, [centre[0] + cornerX, centre[1] + cornerY]);
        if (inside) return { ...shifted(guest, by), host: index };
      }
    }
    return guest;
  });
}

/** The ways to start a pattern that fit the window, shortest first. */
export function startsOf(pattern: Pattern, strip: Strip): Unrolled[] {
  return unrollings(pattern).filter(({ span }) => span <= strip.span + FIT);
}

/** The pattern of pieces that keep their gaps, unless the line cannot run it. */
export function layPattern(problem: Problem, strip: number, pitch: number, pieces: Piece[]): Pattern | undefined {
  if (!withinLimits(problem, pieces)) return undefined;
  const laid = pieces.map((piece): LaidPiece => {
    const { minX, maxX } = boxAt(problem.blanks[piece.part], piece);
    const { part, x, y, angle, mirror } = piece;
    return { part, x, y, angle, mirror, left: x + minX, right: x + maxX };
  });
  const pattern = { strip, pitch, pieces: seatGuests(problem, laid, pitch) };
  return startsOf(pattern, problem.strips[strip]).length > 0 ? pattern : undefined;
}
