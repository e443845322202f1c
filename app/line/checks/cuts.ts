import { segmentsEnclose } from '../../geometry/contains';
import type { IndexedShape } from '../../geometry/indexed-shape';
import { pathSegments, pointAt, segmentBox, segmentLength, type Segment } from '../../geometry/segment';
import type { Path, Point } from '../../geometry/types';
import type { Cut } from '../operations';
import { guestsOf, type Blank, type Strip } from '../strip';
import { Coverage, type Judged } from './coverage';
import { biteOf, Inspector } from './cut-analysis';
import type { Encounters } from './neighbours';
import { BITE, nameOf, type Report } from './report';

/** One cycle of a run, as the checks see it. */
export interface CycleView {
  /** The blanks that it must make. */
  made: Set<Blank>;
  encounters: Encounters;
  report: Report;
}

/** Checks cuts from their coordinates and the nominal parts alone. The layout must have passed its own checks. */
export class CutChecker {
  private readonly inspectors = new Map<IndexedShape, Inspector>();
  private readonly coverage: Coverage;

  constructor(private readonly strip: Strip) {
    this.coverage = new Coverage(strip);
  }

  check(cuts: Cut[], view: CycleView): void {
    const cutsOf = new Map<Blank, Judged[]>();
    /** The place in the cycle of the last mark or cut that needs each part to be held. */
    const lastInside = new Map<Blank, number>();
    let severedAt = -Infinity;
    cuts.forEach((cut, order) => {
      if (cut.path.length < 2 || !isFinitePath(cut.path)) {
        return view.report('stray-cut', `cut ${order + 1} has no path`);
      }
      if (cut.kind === 'scrap') {
        severedAt = Math.max(severedAt, cut.path[0][0]);
        return this.checkLoose(movesOf(cut), view);
      }
      const blank = this.strip.blanks.items[cut.placement ?? -1];
      if (!view.made.has(blank)) return view.report('stray-cut', `cut ${order + 1} belongs to no part of the cycle`);
      if (blank.box.maxX < severedAt)
        view.report('cut-order', `the strip is severed behind ${nameOf(blank)} before that is cut`, [blank]);
      if (cut.kind === 'mark') {
        lastInside.set(blank, order);
        return checkMark(blank, cut, view.report);
      }
      const judged = this.checkContourCut(blank, cut, order, view);
      if (!judged) return;
      if (!cutsOf.has(blank)) cutsOf.set(blank, []);
      cutsOf.get(blank)!.push(judged);
      if (judged.finding.rings.size > Number(judged.finding.rings.has(0))) lastInside.set(blank, order);
    });
    for (const blank of view.made) this.checkContours(blank, cutsOf, lastInside.get(blank) ?? -1, view.report);
  }

  private checkContourCut(blank: Blank, cut: Cut, order: number, view: CycleView): Judged | undefined {
    const { half, gap, line, coil } = this.strip;
    const { at, box } = blank;
    if (!this.inspectors.has(at.shape)) this.inspectors.set(at.shape, new Inspector(at.shape, half, gap));
    const finding = this.inspectors.get(at.shape)!.inspect(at, cut);
    if (!finding) {
      const [x, y] = cut.path[0];
      view.report(
        cut.side ? 'compensation' : 'stray-cut',
        `a cut of ${nameOf(blank)} is one that the controller cannot follow`,
        [blank],
        [x, y],
      );
      return undefined;
    }
    if (finding.bite) view.report('bite', `the beam cuts into ${nameOf(blank)}`, [blank], at.toWorld(finding.bite));
    this.checkLoose(
      finding.strays.map((move) => at.segmentToWorld(move)),
      view,
    );
    if (box.minX < gap || box.maxX > line.window - gap || box.minY < gap || box.maxY > coil.width - gap) {
      for (const { segment } of finding.moves) this.checkWindow(at.segmentToWorld(segment), view.report);
    }
    return { order, finding };
  }

  /** Moves, in the window's frame, that may be anywhere. */
  private checkLoose(moves: Segment[], { encounters, report }: CycleView): void {
    const { half, run } = this.strip;
    for (const move of moves) {
      this.checkWindow(move, report);
      for (const { blank, later, segment } of encounters(move, half)) {
        const bite = biteOf(blank.at.shape, segment, half);
        if (!bite) continue;
        const [x, y] = blank.at.toWorld(bite);
        const when = later === 0 ? '' : later > 0 ? ' of a later cycle' : ' of an earlier cycle';
        report('bite', `the beam cuts into ${nameOf(blank)}${when}`, [blank], [x + later * run.feed, y]);
      }
    }
  }

  /** Beside a part on the strip's very edge, the beam's centre is half a kerf off the strip. */
  private checkWindow(move: Segment, report: Report): void {
    const { half, line, coil } = this.strip;
    const { minX, minY, maxX, maxY } = segmentBox(move);
    const beyond = Math.max(-minX, maxX - line.window, -minY - half, maxY - coil.width - half);
    if (beyond > BITE) report('cut-window', 'the beam leaves the window or the strip', [], move.from);
  }

  private checkContours(blank: Blank, cutsOf: Map<Blank, Judged[]>, lastInside: number, report: Report): void {
    const { at } = blank;
    const onRing = at.shape.rings.map((): Judged[] => []);
    for (const judged of cutsOf.get(blank) ?? []) for (const ring of judged.finding.rings) onRing[ring].push(judged);
    const uncut = (ring: number, before?: number): Point | undefined =>
      this.coverage.uncut(blank, ring, onRing[ring], cutsOf, before);
    onRing.forEach((_, ring) => {
      const point = uncut(ring);
      if (point)
        report(
          'uncut',
          `${ring === 0 ? 'the outline' : 'a hole'} of ${nameOf(blank)} is not cut all round`,
          [blank],
          point,
        );
    });

    let busy = lastInside;
    for (const guest of guestsOf(this.strip, blank)) {
      const done = cutsOf.get(guest)?.at(-1)?.order;
      if (done === undefined) continue;
      busy = Math.max(busy, done);
      const inner = at.toOwn(guest.at.toWorld(guest.at.shape.innerPoint()));
      const hole = at.shape.rings.findIndex((ring, i) => i > 0 && segmentsEnclose(ring, inner));
      if (hole > 0 && !uncut(hole, done)) {
        report('cut-order', `a hole of ${nameOf(blank)} is cut before ${nameOf(guest)}, which lies in it`, [
          blank,
          guest,
        ]);
      }
    }
    if (busy >= 0 && !uncut(0, busy))
      report('cut-order', `${nameOf(blank)} is freed before all inside it is cut`, [blank]);
  }
}

function isFinitePath(path: Path): boolean {
  let sum = 0;
  for (let i = 0; i < path.length; i++) sum += path[i][0] + path[i][1] + (path[i][2] ?? 0);
  return Number.isFinite(sum);
}

function movesOf({ path }: Cut): Segment[] {
  return pathSegments(path).filter((move) => segmentLength(move) > 0);
}

function checkMark(blank: Blank, cut: Cut, report: Report): void {
  for (const move of movesOf(cut)) {
    const [off] = blank.at.shape.stretchesOf(blank.at.segmentToOwn(move), BITE, 'off');
    if (off) return report('mark', `a mark leaves ${nameOf(blank)}`, [blank], pointAt(move, off[0]));
  }
}
