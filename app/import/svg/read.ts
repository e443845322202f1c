import { MILLIMETRES_IN } from '../../common/units';
import { msg, type Message } from '../../messages/message';
import { colourOf } from '../colours';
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
import { subpathsOf } from './paths';
import { numbersIn, parseLength, transformOf, unitOf, viewBoxOf, viewportOf, type ViewportSize } from './values';

/** What a pixel is taken for. Inkscape changed to CSS's in version 0.92. */
const PIXELS_PER_INCH = { css: 96, illustrator: 72, oldInkscape: 90 };
/** How many characters of a file are searched for the name of the software that wrote it. */
const GENERATOR_SAMPLE = 1000;
/** A user unit that is within this share of a known unit is that unit. */
const UNIT_ROUNDING = 1e-9;

const GROUPS = new Set(['svg', 'g', 'a', 'switch']);

/** What an element takes from those around it. */
interface SvgGraphicsState {
  matrix: Matrix;
  viewport: ViewportSize;
  layer?: string;
  stroke: string;
  fill: string;
  dashes: string;
  visibility: string;
  displayed: boolean;
  depth: number;
}

function inherit({ name, attributes }: SvgElement, outer: SvgGraphicsState): SvgGraphicsState {
  const property = (key: string, inherited: string): string => {
    const value = attributes[key]?.trim();
    return !value || value === 'inherit' ? inherited : value;
  };
  const isLayer = attributes['inkscape:groupmode'] === 'layer';
  const label = name === 'g' ? (attributes['inkscape:label'] ?? attributes['data-name'] ?? attributes.id) : undefined;
  return {
    matrix: compose(outer.matrix, transformOf(attributes.transform)),
    viewport: outer.viewport,
    depth: outer.depth + 1,
    layer: isLayer ? (label ?? outer.layer) : (outer.layer ?? label),
    stroke: property('stroke', outer.stroke),
    fill: property('fill', outer.fill),
    dashes: property('stroke-dasharray', outer.dashes),
    visibility: property('visibility', outer.visibility),
    displayed: outer.displayed && attributes.display !== 'none',
  };
}

function paintOf(paint: string): Pick<EntityStyle, 'colour' | 'swatch'> {
  if (!paint.startsWith('rgb')) return colourOf(paint);
  const channels = numbersIn(paint)
    .slice(0, 3)
    .map((value) => Math.round(paint.includes('%') ? value * 2.55 : value));
  return colourOf(`#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`);
}

/** Visits the elements in drawing order, and gathers their shapes. */
class SvgWalker {
  readonly parsed: ParsedDrawing = { entities: [], textPoints: [] };
  private readonly styles = new Map<string, EntityStyle>();
  private segments = 0;

  constructor(private readonly document: SvgDocument) {}

  /** `used` is the `use` element that places this one, if any. */
  visit(element: SvgElement, outer: SvgGraphicsState, used?: SvgElement): void {
    const { name, attributes, children } = element;
    const state = inherit(element, outer);
    refuseDeepGroups(state.depth);
    if (GROUPS.has(name) || (name === 'symbol' && used)) {
      if (name === 'symbol' || (name === 'svg' && outer.depth > 0)) this.enterViewport(element, state, used);
      for (const child of children) this.visit(child, state);
    } else if (name === 'use') this.use(element, state);
    else if (name === 'text') {
      this.parsed.textPoints.push(
        apply(state.matrix, [numbersIn(attributes.x)[0] ?? 0, numbersIn(attributes.y)[0] ?? 0, 0]),
      );
      this.parsed.hint = msg('drawing.remedy.text');
    } else {
      const filled = state.stroke === 'none' && state.fill !== 'none';
      for (const curves of subpathsOf(element, state.viewport, filled) ?? []) this.add(curves, state);
    }
  }

  private add(curves: Curve[], state: SvgGraphicsState, problem?: Message): void {
    refuseTooManySegments((this.segments += segmentCount(curves)));
    this.parsed.entities.push({ curves, matrix: state.matrix, style: this.styleOf(state), problem });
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

  private styleOf({ layer = '0', stroke, fill, dashes, visibility, displayed }: SvgGraphicsState): EntityStyle {
    const hidden = !displayed || visibility !== 'visible';
    const dashed =
      stroke !== 'none' && numbersIn(dashes).some((dash, i, all) => dash > 0 && (i % 2 === 1 || all.length === 1));
    const paint = stroke === 'none' ? fill : stroke;
    const key = [layer, paint, dashed, hidden].join('\n');
    if (!this.styles.has(key)) {
      const lineType = dashed ? 'Dashed' : 'Continuous';
      this.styles.set(key, {
        layer: hidden ? layer + HIDDEN_LAYER_SUFFIX : layer,
        ...paintOf(paint),
        lineType,
        dashed,
        hidden,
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
  const walker = new SvgWalker(document);
  const defaults = { stroke: 'none', fill: 'black', dashes: 'none', visibility: 'visible', displayed: true };
  walker.visit(document.root, { matrix: upright, viewport: size, depth: 0, ...defaults });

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
