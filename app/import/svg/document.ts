import { msg, type Message } from '../../messages/message';
import { DrawingError } from '../drawing-error';
import { MAX_BLOCK_DEPTH } from '../limits';
import { refuseTooManySegments } from '../parsed-drawing';
import { parseXml, XmlError, type XmlAttributes } from '../xml';

export interface SvgElement {
  name: string;
  /** With the properties of style sheets and of `style` laid over them. */
  attributes: XmlAttributes;
  children: SvgElement[];
}

export interface SvgDocument {
  root: SvgElement;
  byId: Map<string, SvgElement>;
  /** A style sheet may give paint by a selector that is not understood. */
  paintUnknown: boolean;
  /** What was wrong in text that had to be passed over. */
  damage?: Message;
}

/** Groups nest deeper than blocks do. */
const MAX_GROUP_DEPTH = 4 * MAX_BLOCK_DEPTH;

// prettier-ignore
const PROPERTIES = new Set([
  'stroke', 'fill', 'stroke-dasharray', 'display', 'visibility', 'transform',
  'opacity', 'stroke-opacity', 'fill-opacity', 'clip-path', 'mask',
]);
const PLAIN_SELECTOR = /^(\*|[\w-]*(\.[\w-]+)?|#[\w-]+)$/;
/** An element that holds only words, from its start tag to its end tag. No match reaches over a shape. */
const WORDING =
  /<(text|title|desc|metadata|flowRoot)(?=[\s>])[^<]*(?:<(?!\/?(?:\1|g|svg|path|rect|circle|ellipse|line|polyline|polygon|use)[\s/>])[^<]*)*<\/\1\s*>/g;

export function refuseDeepGroups(depth: number): void {
  if (depth <= MAX_GROUP_DEPTH) return;
  throw new DrawingError('limit', msg('drawing.limit.groupDepth', { limit: MAX_GROUP_DEPTH }));
}

function declarations(style: string): XmlAttributes {
  const pairs = style.split(';').map((pair) =>
    pair
      .replace('!important', '')
      .split(':')
      .map((half) => half.trim()),
  );
  return Object.fromEntries(pairs.filter(([property, value]) => PROPERTIES.has(property) && value));
}

/** By selector. Vector editors write only the plain ones: an element, a class or an id. */
function rulesOf(css: string): Map<string, XmlAttributes> {
  const rules = new Map<string, XmlAttributes>();
  for (const rule of css.replace(/\/\*[^]*?(\*\/|$)/g, '').split('}')) {
    const [selectors, body = ''] = rule.split('{');
    for (const selector of selectors.split(',')) {
      rules.set(selector.trim(), { ...rules.get(selector.trim()), ...declarations(body) });
    }
  }
  return rules;
}

/** What a `use` element refers to. */
export function linkOf({ attributes }: SvgElement, { byId }: SvgDocument): { link: string; target?: SvgElement } {
  const link = attributes.href ?? attributes['xlink:href'] ?? '';
  return { link, target: link.startsWith('#') ? byId.get(link.slice(1)) : undefined };
}

/** How many elements there are with every clone placed, found without placing them. */
export function expandedSize(document: SvgDocument): number {
  const sizes = new Map<SvgElement, number | 'counting'>();
  const sizeOf = (element: SvgElement, depth: number): number => {
    const known = sizes.get(element);
    if (known === 'counting') {
      throw new DrawingError('unreadable', msg('drawing.svg.recursiveClone', { id: element.attributes.id ?? '' }));
    }
    if (known) return known;
    refuseDeepGroups(depth);
    sizes.set(element, 'counting');
    const target = element.name === 'use' ? linkOf(element, document).target : undefined;
    const size = (target ? [target] : element.children).reduce((sum, inner) => sum + sizeOf(inner, depth + 1), 1);
    sizes.set(element, size);
    return size;
  };
  return sizeOf(document.root, 0);
}

/** Throws an `XmlError`. */
function parseElements(text: string): SvgDocument {
  const elements: SvgElement[] = [];
  const open: SvgElement[] = [];
  let css = '';
  parseXml(text, {
    open(name, attributes) {
      const element = { name, attributes, children: [] };
      open.at(-1)?.children.push(element);
      refuseDeepGroups(open.push(element));
      refuseTooManySegments(elements.push(element));
    },
    close: () => open.pop(),
    text: (content) => (css += open.at(-1)?.name === 'style' ? content : ''),
  });
  if (elements[0].name !== 'svg') throw new DrawingError('unreadable', msg('drawing.format.xml'));
  const rules = rulesOf(css);
  const byId = new Map<string, SvgElement>();
  for (const element of elements) {
    const { id, class: classes, style = '' } = element.attributes;
    if (id) byId.set(id, element);
    const byClass = (classes?.split(/\s+/) ?? []).flatMap((one) => [`.${one}`, `${element.name}.${one}`]);
    for (const selector of ['*', element.name, ...byClass, `#${id}`])
      Object.assign(element.attributes, rules.get(selector));
    Object.assign(element.attributes, declarations(style));
  }
  const paintUnknown =
    /@import|<\?xml-stylesheet/.test(text) ||
    [...rules].some(([selector, { stroke, fill }]) => (stroke ?? fill) && !PLAIN_SELECTOR.test(selector));
  return { root: elements[0], byId, paintUnknown };
}

export function parseSvg(text: string, damage?: Message): SvgDocument {
  try {
    return { ...parseElements(text), damage };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    // A stray "&" in a label must not cost the part. Blanks keep the line and column of any other fault.
    const wordless = damage ? text : text.replace(WORDING, (element) => element.replace(/[^\n]/g, ' '));
    if (wordless !== text && wordless.trim()) return parseSvg(wordless, error.detail);
    throw new DrawingError('unreadable', msg('drawing.svg.damaged', { detail: error.detail }));
  }
}
