import type { IndexedShape } from '../../geometry/indexed-shape';
import { pathSegments, pointAt, segmentBox, segmentLength, type Segment } from '../../geometry/segment';
import type { Path, Point } from '../../geometry/types';
import { msg } from '../../messages/message';
import type { Cut } from '../operations';
import { partsInHoles, type CheckedPart, type CheckedRun } from './checked-run';
import { Coverage, type AnalysedCut } from './coverage';
import { gougeOf, CutAnalyser } from './cut-analysis';
import type { NearbyParts } from './nearby-parts';
import { nameOf, type ReportViolation } from './report';
import { GOUGE_TOLERANCE } from './tolerance';

/** One cycle of a run, as the checks see it. */
export interface CycleContext {
  /** The parts that it must make. */
  made: Set<CheckedPart>;
  nearbyParts: NearbyParts;
  report: ReportViolation;
}

/** Checks cuts from their coordinates and the nominal parts alone. The layout must have passed its own checks. */
export class CutChecker {
  private readonly analysers = new Map<IndexedShape, CutAnalyser>();
  private readonly coverage: Coverage;

  constructor(private readonly checked: CheckedRun) {
    this.coverage = new Coverage(checked);
  }

  check(cuts: Cut[], context: CycleContext): void {
    const cutsOf = new Map<CheckedPart, AnalysedCut[]>();
    /** The place in the cycle of the last mark or cut that needs each part to be held. */
    const lastInside = new Map<CheckedPart, number>();
    let severedAt = -Infinity;
    cuts.forEach((cut, order) => {
      if (cut.path.length < 2 || !isFinitePath(cut.path)) {
        return context.report('stray-cut', msg('violation.cut.noPath', { n: order + 1 }));
      }
      if (cut.kind === 'scrap') {
        severedAt = Math.max(severedAt, cut.path[0][0]);
        return this.checkAgainstAllParts(movesOf(cut), context);
      }
      const placed = this.checked.placedParts.items[cut.placement ?? -1];
      if (!context.made.has(placed)) return context.report('stray-cut', msg('violation.cut.noPart', { n: order + 1 }));
      if (placed.box.maxX < severedAt)
        context.report('cut-order', msg('violation.cut.severedEarly', { placement: nameOf(placed) }), [placed]);
      if (cut.kind === 'mark') {
        lastInside.set(placed, order);
        return checkMark(placed, cut, context.report);
      }
      const analysed = this.checkContourCut(placed, cut, order, context);
      if (!analysed) return;
      if (!cutsOf.has(placed)) cutsOf.set(placed, []);
      cutsOf.get(placed)!.push(analysed);
      if (analysed.analysis.rings.size > Number(analysed.analysis.rings.has(0))) lastInside.set(placed, order);
    });
    for (const placed of context.made) this.checkContours(placed, cutsOf, lastInside.get(placed) ?? -1, context.report);
  }

  private checkContourCut(
    placed: CheckedPart,
    cut: Cut,
    order: number,
    context: CycleContext,
  ): AnalysedCut | undefined {
    const { halfKerf, gap, line, coil } = this.checked;
    const { instance, box } = placed;
    if (!this.analysers.has(instance.shape))
      this.analysers.set(instance.shape, new CutAnalyser(instance.shape, halfKerf, gap));
    const analysis = this.analysers.get(instance.shape)!.analyse(instance, cut);
    if (!analysis) {
      const [x, y] = cut.path[0];
      context.report(
        cut.side ? 'compensation' : 'stray-cut',
        msg('violation.cut.cannotFollow', { placement: nameOf(placed) }),
        [placed],
        [x, y],
      );
      return undefined;
    }
    if (analysis.gouge)
      context.report(
        'bite',
        msg('violation.cut.gouge', { placement: nameOf(placed) }),
        [placed],
        instance.toWorld(analysis.gouge),
      );
    this.checkAgainstAllParts(
      analysis.distantMoves.map((move) => instance.segmentToWorld(move)),
      context,
    );
    if (box.minX < gap || box.maxX > line.window - gap || box.minY < gap || box.maxY > coil.width - gap) {
      for (const { segment } of analysis.moves) this.checkWindow(instance.segmentToWorld(segment), context.report);
    }
    return { order, analysis };
  }

  /** Checks moves that keep near no part of their own against all parts. They are in the window's frame. */
  private checkAgainstAllParts(moves: Segment[], { nearbyParts, report }: CycleContext): void {
    const { halfKerf, run } = this.checked;
    for (const move of moves) {
      this.checkWindow(move, report);
      for (const { placed, later, segment } of nearbyParts(move, halfKerf)) {
        const gouge = gougeOf(placed.instance.shape, segment, halfKerf);
        if (!gouge) continue;
        const [x, y] = placed.instance.toWorld(gouge);
        const code = later === 0 ? 'gouge' : later > 0 ? 'gougeLater' : 'gougeEarlier';
        report(
          'bite',
          msg(`violation.cut.${code}`, { placement: nameOf(placed) }),
          [placed],
          [x + later * run.feed, y],
        );
      }
    }
  }

  /** Beside a part on the strip's very edge, the beam's centre is half a kerf off the strip. */
  private checkWindow(move: Segment, report: ReportViolation): void {
    const { halfKerf, line, coil } = this.checked;
    const { minX, minY, maxX, maxY } = segmentBox(move);
    const beyond = Math.max(-minX, maxX - line.window, -minY - halfKerf, maxY - coil.width - halfKerf);
    if (beyond > GOUGE_TOLERANCE) report('cut-window', msg('violation.cut.window'), [], move.from);
  }

  private checkContours(
    placed: CheckedPart,
    cutsOf: Map<CheckedPart, AnalysedCut[]>,
    lastInside: number,
    report: ReportViolation,
  ): void {
    const { instance } = placed;
    const onRing = instance.shape.rings.map((): AnalysedCut[] => []);
    for (const analysed of cutsOf.get(placed) ?? [])
      for (const ring of analysed.analysis.rings) onRing[ring].push(analysed);
    const uncut = (ring: number, before?: number): Point | undefined =>
      this.coverage.uncut(placed, ring, onRing[ring], cutsOf, before);
    onRing.forEach((_, ring) => {
      const point = uncut(ring);
      if (!point) return;
      const code = ring === 0 ? 'violation.cut.outlineUncut' : 'violation.cut.holeUncut';
      report('uncut', msg(code, { placement: nameOf(placed) }), [placed], point);
    });

    let heldUntil = lastInside;
    for (const { inner, ring } of partsInHoles(this.checked, placed)) {
      const done = cutsOf.get(inner)?.at(-1)?.order;
      if (done === undefined) continue;
      heldUntil = Math.max(heldUntil, done);
      if (uncut(ring, done)) continue;
      const names = { outer: nameOf(placed), inner: nameOf(inner) };
      report('cut-order', msg('violation.cut.holeEarly', names), [placed, inner]);
    }
    if (heldUntil >= 0 && !uncut(0, heldUntil)) {
      report('cut-order', msg('violation.cut.freedEarly', { placement: nameOf(placed) }), [placed]);
    }
  }
}

function isFinitePath(path: Path): boolean {
  let total = 0;
  for (let i = 0; i < path.length; i++) total += path[i][0] + path[i][1] + (path[i][2] ?? 0);
  return Number.isFinite(total);
}

function movesOf({ path }: Cut): Segment[] {
  return pathSegments(path).filter((move) => segmentLength(move) > 0);
}

function checkMark(placed: CheckedPart, cut: Cut, report: ReportViolation): void {
  for (const move of movesOf(cut)) {
    const [off] = placed.instance.shape.stretchesOf(placed.instance.segmentToOwn(move), GOUGE_TOLERANCE, 'off');
    if (off)
      return report('mark', msg('violation.cut.mark', { placement: nameOf(placed) }), [placed], pointAt(move, off[0]));
  }
}
