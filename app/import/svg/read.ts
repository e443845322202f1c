import { MILLIMETRES_IN } from '../../common/units';
import { boxOfPoints } from '../../geometry/box';
import { boxContains, boxSize } from '../../geometry/box-measure';
import type { Box } from '../../geometry/types';
import { msg, type Message } from '../../messages/message';
import { UNPAINTED } from '../colours';
import { DrawingError } from '../drawing-error';
import { apply, compose, planar, scaling, translation, type Matrix } from '../curves/matrix';
import { HIDDEN_LAYER_SUFFIX } from '../names';
import { drawingUnitSchema } from '../options';
import {
  refuseTooManySegments,
  segmentCount,
  type Curve,
  type EntityStyle,
  type ParsedDrawing,
} from '../parsed-drawing';
import { decodeText } from '../text';
import { fileUnit } from '../units';
import { expandedSize, linkOf, parseSvg, refuseDeepGroups, type SvgDocument, type SvgElement } from './document';
import { inherit, INITIAL_STATE, isUnpainted, isWhite, paintOf, type SvgGraphicsState } from './graphics-state';
import { subpathsOf } from './paths';
import { numbersIn, parseLength, unitOf, viewBoxOf, viewportOf, type ViewportSize } from './values';

/** What a pixel is taken for. Inkscape changed to CSS's in version 0.92. */
const PIXELS_PER_INCH = { css: 96, illustrator: 72, oldInkscape: 90 };
/** How many characters of a file are searched for the name of the software that wrote it. */
const GENERATOR_SAMPLE = 1000;
/** A user unit that is within this share of a known unit is that unit. */
const UNIT_ROUNDING = 1e-9;
/** A background may fall short of the page's edges by this share of its longer side. */
const PAGE_ROUNDING = 0.005;

const SHAPES = new Set(['path', 'line', 'polyline', 'polygon', 'circle', 'ellipse', 'rect']);
const GROUPS = new Set(['svg', 'g', 'a', 'switch']);

/** Visits the elements in drawing order, and gathers their shapes. */
class SvgWalker {
  readonly parsed: ParsedDrawing = { entities: [], textPoints: [] };
  private readonly styles = new Map<string, EntityStyle>();
  private segments = 0;

  constructor(
    private readonly document: SvgDocument,
    private readonly page: Box,
  ) {}

  /** `used` is the `use` element that places this one, if any. */
  visit(element: SvgElement, outer: SvgGraphicsState, used?: SvgElement): void {
    const { name, attributes, children } = element;
    if (name === 'text') return this.noteText(element, outer);
    const isGroup = GROUPS.has(name) || (name === 'symbol' && used);
    if (!isGroup && name !== 'use' && !SHAPES.has(name)) return;
    const state = inherit(element, outer);
    refuseDeepGroups(state.depth);
    if (isGroup) {
      if (name === 'symbol' || (name === 'svg' && outer.depth > 0)) this.enterViewport(element, state, used);
      for (const child of children) this.visit(child, state);
    } else if (name === 'use') this.use(element, state);
    else {
      const filled = state.stroke === 'none' && state.fill !== 'none';
      const subpaths = subpathsOf(element, state.viewport, filled) ?? [];
      const isBackground =
        filled &&
        subpaths.length === 1 &&
        (isWhite(state.fill) || attributes.width === '100%') &&
        this.coversPage(subpaths[0], state);
      for (const curves of subpaths) this.add(curves, isBackground ? { ...state, transparent: true } : state);
    }
  }

  private noteText(element: SvgElement, outer: SvgGraphicsState): void {
    this.parsed.hint = msg('drawing.remedy.text');
    const [x = 0, y = 0] = [element.attributes.x, element.attributes.y].map((list) => numbersIn(list)[0]);
    try {
      this.parsed.textPoints.push(apply(inherit(element, outer).matrix, [x, y, 0]));
    } catch (error) {
      // Its place only helps to find a title block.
      if (!(error instanceof DrawingError)) throw error;
    }
  }

  /** Whether the curves are a rectangle over the whole page. */
  private coversPage(curves: Curve[], { matrix }: SvgGraphicsState): boolean {
    const corners = curves.flatMap((curve) =>
      curve.kind === 'path' && !curve.path[0][2] ? [apply(matrix, [curve.path[0][0], curve.path[0][1], 0])] : [],
    );
    const slack = PAGE_ROUNDING * Math.max(...boxSize(this.page));
    if (curves.length !== 4 || corners.length !== 4 || slack === 0) return false;
    return (
      boxContains(boxOfPoints(corners), this.page, slack) &&
      corners.every((corner) => !boxContains(this.page, boxOfPoints([corner]), -slack))
    );
  }

  private add(curves: Curve[], state: SvgGraphicsState, problem?: Message): void {
    refuseTooManySegments((this.segments += segmentCount(curves)));
    const { matrix, clipped } = state;
    this.parsed.entities.push({ curves, matrix, style: this.styleOf(state), problem, clipped });
  }

  private corner({ attributes }: SvgElement, [width, height]: ViewportSize): Matrix {
    return translation([parseLength(attributes.x, width), parseLength(attributes.y, height), 0]);
  }

  private enterViewport(element: SvgElement, state: SvgGraphicsState, used?: SvgElement): void {
    const side = (key: string, whole: number): number =>
      parseLength(used?.attributes[key] ?? element.attributes[key], whole, whole);
    const { matrix, size } = viewportOf(element.attributes, [
      side('width', state.viewport[0]),
      side('height', state.viewport[1]),
    ]);
    state.matrix = compose(state.matrix, this.corner(element, state.viewport), matrix);
    state.viewport = size;
  }

  private use(element: SvgElement, state: SvgGraphicsState): void {
    const { link, target } = linkOf(element, this.document);
    if (!target) return this.add([], state, msg('drawing.svg.undefinedLink', { link }));

    this.visit(target, { ...state, matrix: compose(state.matrix, this.corner(element, state.viewport)) }, element);
  }

  private styleOf(state: SvgGraphicsState): EntityStyle {
    const { layer = '0', blocks, stroke, fill, dashes, visibility, displayed } = state;
    const hidden = !displayed || visibility !== 'visible';
    const dashed =
      stroke !== 'none' && numbersIn(dashes).some((dash, i, all) => dash > 0 && (i % 2 === 1 || all.length === 1));
    const drawn = stroke !== 'none' ? stroke : fill !== 'none' ? fill : INITIAL_STATE.fill;
    const paint = state.transparent || (isUnpainted(state) && !this.document.paintUnknown) ? UNPAINTED : drawn;
    const key = [layer, paint, dashed, hidden, ...(blocks ?? [])].join('\n');
    if (!this.styles.has(key)) {
      const lineType = dashed ? 'Dashed' : 'Continuous';
      this.styles.set(key, {
        layer: hidden ? layer + HIDDEN_LAYER_SUFFIX : layer,
        ...paintOf(paint),
        lineType,
        dashed,
        hidden,
        blocks,
      });
    }
    return this.styles.get(key)!;
  }
}

/** Pixels have no real size, and editors differ on how many make an inch. */
function pixelsPerInch(text: string, { attributes }: SvgElement): number {
  if (text.slice(0, GENERATOR_SAMPLE).includes('Adobe Illustrator') || attributes['data-name'])
    return PIXELS_PER_INCH.illustrator;
  return /^0\.([1-8]\d|9[01])/.test(attributes['inkscape:version'] ?? '')
    ? PIXELS_PER_INCH.oldInkscape
    : PIXELS_PER_INCH.css;
}

/** An SVG file in its user units, with y turned upwards from the bottom of the page. */
export function readSvg(bytes: Uint8Array): ParsedDrawing {
  const { text } = decodeText(bytes);
  const document = parseSvg(text);
  refuseTooManySegments(expandedSize(document));
  const { attributes } = document.root;
  const box = viewBoxOf(attributes);
  const sides = [attributes.width, attributes.height].map((side) => (unitOf(side) === '%' ? undefined : side));
  const [width, height] = sides.map((side) => parseLength(side, 0));
  const page: ViewportSize = box
    ? [width || (height ? (height * box[2]) / box[3] : box[2]), height || (width ? (width * box[3]) / box[2] : box[3])]
    : [width, height];
  const { matrix, size } = viewportOf(attributes, page);
  const pixels = matrix[0][0];
  const upright = compose(scaling(1 / pixels), planar(1, 0, 0, -1, 0, page[1]), matrix);
  const [left, top] = box ?? [0, 0];
  const pageBox = boxOfPoints([apply(upright, [left, top, 0]), apply(upright, [left + size[0], top + size[1], 0])]);
  const walker = new SvgWalker(document, pageBox);
  walker.visit(document.root, { ...INITIAL_STATE, matrix: upright, viewport: size });
  if (document.damage) walker.parsed.damage = msg('drawing.warning.damagedWording', { detail: document.damage });

  if (!box || sides.every((side) => ['', 'px'].includes(unitOf(side)))) {
    return {
      ...walker.parsed,
      assumed: { name: 'px', scale: (pixels * MILLIMETRES_IN.inch) / pixelsPerInch(text, document.root) },
    };
  }
  const scale = pixels * MILLIMETRES_IN.px;
  const named = drawingUnitSchema.options.find((unit) => Math.abs(MILLIMETRES_IN[unit] / scale - 1) < UNIT_ROUNDING);
  return { ...walker.parsed, declared: named ? fileUnit(named) : { name: 'SVG units', scale } };
}
