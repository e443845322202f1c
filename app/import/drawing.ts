import { greatestBy } from '../common/lists';
import { distance, pathSegments, type Segment } from '../geometry/segment';
import { segmentsBox } from '../geometry/segment-list';
import type { Point } from '../geometry/types';
import { msg } from '../messages/message';
import { parseWith } from '../model/parse-with';
import { bareContourTest, enclosedRegions } from './contours/enclosure';
import { findFrames } from './contours/frame';
import { heal } from './contours/heal';
import { mergeIdentical } from './contours/identical';
import { settleOpenLines } from './contours/open-lines';
import { warnOfOtherLayers } from './contours/other-layers';
import { partsOf } from './contours/parts';
import { ContourTree } from './contours/tree';
import { apply, compose, scaling, type Matrix } from './curves/matrix';
import { planeProjection } from './curves/projection';
import { curvesToPath } from './curves/to-path';
import { DrawingError, unlessFaulty } from './drawing-error';
import { settleEqualAngles, type EqualAngleArcs } from './equal-angles';
import { parseDrawing, type DrawingContent } from './formats';
import { MAX_SAMPLES } from './limits';
import { ImportLog } from './log';
import { drawingUnitName, inQuotes } from './names';
import { importOptionsSchema, type ImportOptions, type ImportSettings, type Role } from './options';
import { refuseTooManySegments, type ParsedDrawing, type PlacedEntity } from './parsed-drawing';
import { assignRoles, cuttingLayers, type OutlineFinder } from './roles';
import type { Drawing, DrawnPath, Repair } from './types';
import { checkSize, chooseUnits } from './units';

/** In the order in which they are reported. */
const REPAIR_KINDS: Repair['kind'][] = ['gap', 'doubled', 'zero-length', 'speck', 'loop', 'mark-trimmed'];

function summariseRepairs(log: ImportLog): void {
  for (const kind of REPAIR_KINDS) {
    const repairs = log.repairs.filter((repair) => repair.kind === kind);
    const largest = greatestBy(repairs, ({ size }) => size);
    if (!largest) continue;
    const facts = { n: repairs.length, size: largest.size, at: log.place(largest.at) };
    log.warn('repairs', msg(`drawing.repaired.${kind}`, facts), [largest.at]);
  }
}

/** Refuses, or warns of, what is to be cut but cannot be read exactly. */
function checkEntities(cut: PlacedEntity[], log: ImportLog): void {
  for (const { problem, style } of cut) {
    if (!problem) continue;
    throw new DrawingError('unreadable', [problem, msg('drawing.remedy.ignoreLayer', { layer: style.layer })]);
  }
  const types = [...new Set(cut.flatMap(({ unread }) => unread || []))].map(inQuotes);
  if (types.length > 0) log.warn('not-read', msg('drawing.warning.notRead', { types }));
  const n = cut.filter(({ fromFitPoints }) => fromFitPoints).length;
  if (n > 0) log.warn('fit-points', msg('drawing.warning.fitPoints', { n }));
  const clipped = cut.filter((entity) => entity.clipped).length;
  if (clipped > 0) log.warn('clipped', msg('drawing.warning.clipped', { n: clipped }));
}

function warnOfLostMarks(marks: PlacedEntity[], log: ImportLog): void {
  const problems = marks.flatMap(({ problem }) => problem ?? []);
  if (problems.length > 0)
    log.warn('damaged', msg('drawing.warning.lostMarks', { n: problems.length, problem: problems[0] }));
}

/** The entities as lines and arcs in millimetres. One that is out of range gets a `problem` in place of a path. */
function drawnPathsOf(
  entities: PlacedEntity[],
  roles: Role[],
  projection: Matrix,
  { tolerance, curveTolerance }: ImportSettings,
  log: ImportLog,
): DrawnPath[] {
  let [segments, samples] = [0, 0];
  const countSamples = (count: number): void => {
    if ((samples += count) <= MAX_SAMPLES) return;
    const remedy = msg('drawing.remedy.curves', { unit: drawingUnitName(log.units.used) });
    throw new DrawingError('limit', [msg('drawing.limit.samples'), remedy]);
  };
  const arcs: EqualAngleArcs = new Map();
  const paths = entities.flatMap((drawn, i) => {
    const path = curvesToPath(drawn.curves, compose(projection, drawn.matrix), curveTolerance, countSamples);
    if (!path) drawn.problem = msg('drawing.contour.outOfRange');
    if (!path || path.length < 2) return [];
    refuseTooManySegments((segments += path.length - 1));
    log.budget.allowFor(path.length - 1);
    const { layer, colour, lineType, blocks } = drawn.style;
    const drawnPath = { path, role: roles[i], layer, colour, lineType, ...(blocks && { blocks }) };
    if (drawn.equalAngles) arcs.set(drawnPath, drawn.equalAngles);
    return [drawnPath];
  });
  settleEqualAngles(arcs, paths, tolerance, log);
  return paths;
}

/** Tries the lines with a log of its own: repairs and faults count only for what is cut in the end. */
function outlineFinder(settings: ImportSettings, scale: number): OutlineFinder {
  return (sets, cut) => {
    const log = new ImportLog();
    const projection = compose(scaling(scale), planeProjection(cut, log));
    const pathsOf = (entities: PlacedEntity[]): DrawnPath[] =>
      drawnPathsOf(entities, Array<Role>(entities.length).fill('cut'), projection, settings, log);
    const regions = sets.map((set) => unlessFaulty(() => enclosedRegions(pathsOf(set), settings, log)) ?? []);
    if (regions.flat().length === 0) return [];
    const isOutline = unlessFaulty(() => bareContourTest(pathsOf(cut), settings, log));
    return isOutline ? sets.filter((_, i) => unlessFaulty(() => regions[i].some(isOutline))) : [];
  };
}

function segmentsWith(role: Role, paths: DrawnPath[]): Segment[][] {
  return paths
    .filter((drawnPath) => drawnPath.role === role)
    .map(({ path }) => pathSegments(path).filter(({ from, to }) => distance(from, to) > 0))
    .filter((segments) => segments.length > 0);
}

function findParts(drawing: Drawing, texts: Point[], settings: ImportSettings, log: ImportLog): void {
  let { loops, chains } = heal(
    drawing.paths.filter(({ role }) => role === 'cut'),
    settings,
    log,
  );
  let marks = segmentsWith('mark', drawing.paths);
  let tree = new ContourTree(loops, log);
  const cutting = cuttingLayers(drawing.groups);
  const frames = findFrames(tree, chains, { texts, paths: drawing.paths, cutting }, settings.frame, log);
  if (frames) drawing.frame = frames.query;
  if (frames?.isFrameLine) {
    const { isFrameLine } = frames;
    loops = loops.filter(({ segments }) => !isFrameLine(segments));
    const kept = new Set(loops);
    chains = chains.filter(({ segments, loop }) => !isFrameLine(segments) && (!loop || kept.has(loop)));
    marks = marks.filter((segments) => !isFrameLine(segments));
    tree = new ContourTree(loops, log);
  }
  warnOfOtherLayers(tree, cutting, log);
  const setAside = settleOpenLines(chains, tree, settings.tolerance, log);
  tree.check(settings.tolerance);
  if (loops.length > 0) drawing.parts = mergeIdentical(partsOf(tree, marks.concat(setAside), log));
}

/** Fills `drawing` in step by step, so that it shows what was read even if a later step throws. */
function interpret(parsed: ParsedDrawing, drawing: Drawing, settings: ImportSettings, log: ImportLog): void {
  const { entities } = parsed;
  if (parsed.damage) log.warn('damaged', parsed.damage);
  chooseUnits(parsed, settings.units, log);
  const { groups, roles } = assignRoles(entities, settings.roles, outlineFinder(settings, log.units.scale), log);
  const cut = entities.filter((_, i) => roles[i] === 'cut');
  const projection = compose(scaling(log.units.scale), planeProjection(cut, log));
  drawing.groups = groups;
  drawing.paths = drawnPathsOf(entities, roles, projection, settings, log);
  checkEntities(cut, log);
  warnOfLostMarks(
    entities.filter((_, i) => roles[i] === 'mark'),
    log,
  );
  const texts = parsed.textPoints.map((text) => apply(projection, text).slice(0, 2) as Point);
  try {
    findParts(drawing, texts, settings, log);
  } finally {
    // Wrong units also widen gaps, so the size is checked after a fault too.
    const lines = drawing.parts.length > 0 ? [] : segmentsWith('cut', drawing.paths).flat();
    const box = drawing.parts[0]?.box ?? (lines.length > 0 && segmentsBox(lines));
    if (box) checkSize(box, parsed, settings.units !== undefined, log);
  }
  if (drawing.parts.length > 0) return;
  const someUncut = groups.some(({ role }) => role !== 'cut');
  const remedy = parsed.hint ?? msg(someUncut ? 'drawing.remedy.checkRoles' : 'drawing.remedy.draw');
  throw new DrawingError('no-outline', [msg('drawing.contour.none'), remedy]);
}

/** Reads a DXF, DWG or SVG file. A bad file does not throw: the result has a `fault`, and whatever could be read. */
export function readDrawing(content: DrawingContent, name: string, options: ImportOptions = {}): Drawing {
  const settings = parseWith(importOptionsSchema, options, msg('field.source.importOptions', { file: name }));
  const log = new ImportLog();
  const { units, repairs, warnings } = log;
  const drawing: Drawing = { name, parts: [], units, groups: [], paths: [], repairs, warnings };
  try {
    interpret(parseDrawing(content, log), drawing, settings, log);
  } catch (error) {
    if (!(error instanceof DrawingError)) throw error;
    const sizeWarning = warnings.filter(({ code }) => code === 'size').map(({ message }) => message);
    const problem = msg('text.sentences', { items: [...error.sentences, ...sizeWarning] });
    drawing.fault = { code: error.code, message: msg('file.at', { place: name, problem }), at: error.at };
  }
  summariseRepairs(log);
  return { ...drawing, units: log.units };
}
