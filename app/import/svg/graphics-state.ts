import { colourOf } from '../colours';
import { compose, type Matrix } from '../curves/matrix';
import type { EntityStyle } from '../parsed-drawing';
import type { SvgElement } from './document';
import { numbersIn, transformOf, type ViewportSize } from './values';

/** The ids that editors make up for groups. */
const GENERATED_ID = /^(g|group|svg|use|path|text|layer|surface|symbol|glyph|XMLID)?[\d_-]*$/i;

/** What an element takes from those around it. */
export interface SvgGraphicsState {
  matrix: Matrix;
  viewport: ViewportSize;
  layer?: string;
  /** The named groups and symbols within the layer, the outermost first. */
  blocks?: string[];
  stroke: string;
  fill: string;
  strokeOpacity: string;
  fillOpacity: string;
  transparent: boolean;
  clipped: boolean;
  dashes: string;
  visibility: string;
  displayed: boolean;
  depth: number;
}

export const INITIAL_STATE: Omit<SvgGraphicsState, 'matrix' | 'viewport'> = {
  stroke: 'none',
  fill: 'black',
  strokeOpacity: '1',
  fillOpacity: '1',
  transparent: false,
  clipped: false,
  dashes: 'none',
  visibility: 'visible',
  displayed: true,
  depth: 0,
};

export function inherit({ name, attributes }: SvgElement, outer: SvgGraphicsState): SvgGraphicsState {
  const property = (key: string, inherited: string): string => {
    const value = attributes[key]?.trim();
    return !value || value === 'inherit' ? inherited : value;
  };
  const isLayer = attributes['inkscape:groupmode'] === 'layer';
  const title = attributes['inkscape:label'] ?? attributes['data-name'] ?? attributes.id;
  const label = name === 'g' ? title : undefined;
  const isBlock = name === 'symbol' || (name === 'g' && !isLayer && outer.layer !== undefined);
  return {
    matrix: compose(outer.matrix, transformOf(attributes.transform)),
    viewport: outer.viewport,
    depth: outer.depth + 1,
    layer: isLayer ? (label ?? outer.layer) : (outer.layer ?? label),
    blocks: isBlock && title && !GENERATED_ID.test(title) ? [...(outer.blocks ?? []), title] : outer.blocks,
    stroke: property('stroke', outer.stroke),
    fill: property('fill', outer.fill),
    strokeOpacity: property('stroke-opacity', outer.strokeOpacity),
    fillOpacity: property('fill-opacity', outer.fillOpacity),
    transparent: outer.transparent || parseFloat(property('opacity', '1')) === 0,
    clipped: outer.clipped || ['clip-path', 'mask'].some((key) => property(key, 'none') !== 'none'),
    dashes: property('stroke-dasharray', outer.dashes),
    visibility: property('visibility', outer.visibility),
    displayed: outer.displayed && attributes.display !== 'none',
  };
}

export function paintOf(paint: string): Pick<EntityStyle, 'colour' | 'swatch'> {
  if (!paint.startsWith('rgb')) return colourOf(paint);
  const channels = numbersIn(paint)
    .slice(0, 3)
    .map((value) => Math.round(paint.includes('%') ? value * 2.55 : value));
  return colourOf(`#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`);
}

/** Whether a shape is drawn with neither stroke nor fill, or with no opacity. */
export function isUnpainted({ stroke, fill, strokeOpacity, fillOpacity, transparent }: SvgGraphicsState): boolean {
  const isClear = (paint: string, opacity: string): boolean =>
    paint === 'none' || paint === 'transparent' || parseFloat(opacity) === 0;
  return transparent || (isClear(stroke, strokeOpacity) && isClear(fill, fillOpacity));
}

export function isWhite(paint: string): boolean {
  return ['white', '#ffffff'].includes(paintOf(paint).colour);
}
