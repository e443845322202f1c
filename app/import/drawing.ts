import { distance, pathSegments, type Segment } from '../geometry/segment';
import type { Point } from '../geometry/types';
import { msg } from '../messages/message';
import { english } from '../messages/word';
import { parseWith } from '../model/parse-with';
import { counted, figure, listed, quoted } from '../model/wording';
import { findFrames } from './contours/frame';
import { heal } from './contours/heal';
import { mergeIdentical } from './contours/identical';
import { boxOf, settleOpenLines } from './contours/open-lines';
import { partsOf } from './contours/parts';
import { ContourTree } from './contours/tree';
import { apply, compose, scaling, type Matrix } from './curves/matrix';
import { trace } from './curves/trace';
import { viewOf } from './curves/view';
import { sketchOf } from './formats';
import { MAX_SAMPLES } from './limits';
import { importOptionsSchema, type ImportOptions, type ImportSettings, type Role } from './options';
import { Refusal, Report } from './report';
import { assignRoles } from './roles';
import { refuseTooMany, type Figure, type Sketch } from './sketch';
import type { Drawing, Repair, Stroke } from './types';
import { checkSize, chooseUnits } from './units';

const REPAIRS: Record<Repair['kind'], [verb: string, thing: string]> = {
  gap: ['Closed', 'gap'],
  doubled: ['Removed', 'doubled line'],
  'zero-length': ['Removed', 'zero-length piece'],
  loop: ['Removed', 'tiny loop'],
  'mark-trimmed': ["Trimmed at the part's edge:", 'mark'],
};

function summariseRepairs(report: Report): void {
  for (const [kind, [verb, thing]] of Object.entries(REPAIRS)) {
    const repairs = report.repairs.filter((repair) => repair.kind === kind);
    if (repairs.length === 0) continue;
    const { at, size } = repairs.reduce((a, b) => (b.size > a.size ? b : a));
    const largest = kind === 'zero-length' ? 'one' : `the largest ${figure(size)} mm`;
    report.warn('repairs', `${verb} ${counted(repairs.length, thing)}, ${largest} at ${report.place(at)}.`, [at]);
  }
}

/** Refuses, or warns of, what is to be cut but cannot be read exactly. */
function checkFigures(cut: Figure[], report: Report): void {
  const bad = cut.find(({ problem }) => problem);
  if (bad) {
    const remedy = `Mend it in the drawing, or set the layer ${quoted(bad.style.layer)} to ignore.`;
    throw new Refusal('unreadable', `${bad.problem}. ${remedy}`);
  }
  const unread = [...new Set(cut.flatMap(({ unread }) => (unread ? [quoted(unread)] : [])))];
  if (unread.length > 0) {
    report.warn(
      'not-read',
      `Not read: ${listed(unread)}. If an edge of a part is among them, explode it into lines and arcs.`,
    );
  }
  const rebuilt = cut.filter(({ rebuilt }) => rebuilt).length;
  if (rebuilt > 0) {
    report.warn(
      'fit-points',
      `The file gives ${counted(rebuilt, 'spline')} by fit points only. Check the shape between them.`,
    );
  }
}

function strokesOf(figures: Figure[], roles: Role[], view: Matrix, tolerance: number, report: Report): Stroke[] {
  let [pieces, samples] = [0, 0];
  const sample = (count: number): void => {
    if ((samples += count) <= MAX_SAMPLES) return;
    const remedy = `Check its units (read as ${report.units.used}), or raise the curve tolerance.`;
    throw new Refusal('limit', `its splines and ellipses are too many or too large to follow. ${remedy}`);
  };
  return figures.flatMap((drawn, i) => {
    const path = trace(drawn.curves, compose(view, drawn.matrix), tolerance, sample);
    if (!path) drawn.problem = 'a line lies more than 1000 km from the origin';
    if (!path || path.length < 2) return [];
    refuseTooMany((pieces += path.length - 1));
    report.allow(path.length - 1);
    const { layer, colour, lineType } = drawn.style;
    return [{ path, role: roles[i], layer, colour, lineType }];
  });
}

function segmentsWith(role: Role, strokes: Stroke[]): Segment[][] {
  return strokes
    .filter((stroke) => stroke.role === role)
    .map(({ path }) => pathSegments(path).filter(({ from, to }) => distance(from, to) > 0))
    .filter((segments) => segments.length > 0);
}

function findParts(drawing: Drawing, texts: Point[], settings: ImportSettings, report: Report): void {
  let { loops, chains } = heal(
    drawing.strokes.filter(({ role }) => role === 'cut'),
    settings,
    report,
  );
  let marks = segmentsWith('mark', drawing.strokes);
  let tree = new ContourTree(loops, report);
  const frames = findFrames(tree, chains, texts, settings.frame, report);
  if (frames) drawing.frame = frames.query;
  if (frames?.belongs) {
    const { belongs } = frames;
    loops = loops.filter(({ segments }) => !belongs(segments));
    const kept = new Set(loops);
    chains = chains.filter(({ segments, loop }) => !belongs(segments) && (!loop || kept.has(loop)));
    marks = marks.filter((segments) => !belongs(segments));
    tree = new ContourTree(loops, report);
  }
  const setAside = settleOpenLines(chains, tree, settings.tolerance, report);
  tree.check(settings.tolerance);
  if (loops.length > 0) drawing.parts = mergeIdentical(partsOf(tree, marks.concat(setAside), report));
}

function readSketch(sketch: Sketch, drawing: Drawing, settings: ImportSettings, report: Report): void {
  const { figures } = sketch;
  chooseUnits(sketch, settings.units, report);
  const { groups, roles } = assignRoles(figures, settings.roles, report);
  const cut = figures.filter((_, i) => roles[i] === 'cut');
  const view = compose(scaling(report.units.scale), viewOf(cut, report));
  drawing.groups = groups;
  drawing.strokes = strokesOf(figures, roles, view, settings.curveTolerance, report);
  checkFigures(cut, report);
  const texts = sketch.texts.map((text) => apply(view, text).slice(0, 2) as Point);
  try {
    findParts(drawing, texts, settings, report);
  } finally {
    // Wrong units also widen gaps, so the size is worth a word beside a fault too.
    const lines = drawing.parts.length > 0 ? [] : segmentsWith('cut', drawing.strokes).flat();
    const box = drawing.parts[0]?.box ?? (lines.length > 0 && boxOf(lines));
    if (box) checkSize(box, sketch, settings.units !== undefined, report);
  }
  if (drawing.parts.length > 0) return;
  const hidden = groups.some(({ role }) => role !== 'cut') && 'Check which layers, colours and line types are cut.';
  const remedy = sketch.hint ?? (hidden || 'Draw the part as lines, arcs, polylines or splines.');
  throw new Refusal('no-outline', `it holds no closed outline to cut. ${remedy}`);
}

/** Reads a DXF or SVG file. A bad file does not throw: the result has a `fault`, and whatever could be read. */
export function readDrawing(bytes: Uint8Array, name: string, options: ImportOptions = {}): Drawing {
  const settings = parseWith(importOptionsSchema, options, msg('field.source.importOptions', { file: name }));
  const report = new Report();
  const { units, repairs, warnings } = report;
  const drawing: Drawing = { name, parts: [], units, groups: [], strokes: [], repairs, warnings };
  try {
    readSketch(sketchOf(bytes, report), drawing, settings, report);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const size = warnings.find(({ code }) => code === 'size');
    const message = msg('file.at', {
      place: name,
      problem: `${error.message}${size ? ` ${english(size.message)}` : ''}`,
    });
    drawing.fault = { code: error.code, message, at: error.at };
  }
  summariseRepairs(report);
  return { ...drawing, units: report.units };
}
