import paper from 'paper/dist/paper-core';
import type { Box, Path, Point } from '../../../app/geometry/types';
import type { PosedPart } from '../../../app/plan/posed-part';
import { toScreen, type Camera } from './camera';
import { pathPoints, ringPoints, shows } from './polylines';
import type { Ink } from './palette';

export interface Lettering {
  colour: string;
  size?: number;
  bold?: boolean;
  /** Reads upwards. */
  upright?: boolean;
  /** The colour of a plate behind the text. */
  plate?: string;
}

function inked<T extends paper.Item>(item: T, { fill, stroke, width, dash }: Ink): T {
  if (fill) item.fillColor = new paper.Color(fill);
  if (stroke) item.strokeColor = new paper.Color(stroke);
  if (width) item.strokeWidth = width;
  if (dash) item.dashArray = dash;
  return item;
}

/** Each posed part's symbols, by ink, at the scale at which it was last drawn. */
const symbols = new WeakMap<PosedPart, { zoom: number; byInk: Map<string, paper.SymbolDefinition> }>();

function symbolOf(part: PosedPart, camera: Camera, ink: Ink, solid: boolean): paper.SymbolDefinition {
  const zoom = camera.scale * camera.sense;
  let known = symbols.get(part);
  if (known?.zoom !== zoom) symbols.set(part, (known = { zoom, byInk: new Map() }));
  const key = `${ink.fill} ${ink.stroke} ${ink.width} ${ink.dash} ${solid}`;
  let symbol = known.byInk.get(key);
  if (!symbol) {
    const children = [
      part.shape.outline,
      ...(solid ? [] : part.shape.holes.filter((hole) => shows(hole, camera.scale))),
    ].map((ring) => {
      const segments = ringPoints(ring, camera.scale).map(([x, y]) => [x * zoom, -y * zoom]);
      return new paper.Path({ segments, closed: true, insert: false });
    });
    const item = new paper.CompoundPath({ children, fillRule: 'evenodd', strokeJoin: 'round', insert: false });
    known.byInk.set(key, (symbol = new paper.SymbolDefinition(inked(item, ink), true)));
  }
  return symbol;
}

const MOST_WIDTHS = 500;
const widths = new Map<string, number>();
const gauge = new OffscreenCanvas(1, 1).getContext('2d')!;

/** Adds items to the active Paper.js project. It takes pixels, except where it is given a camera. */
export class Pen {
  constructor(
    private readonly font: string,
    /** Device pixels to a pixel. */
    readonly ratio: number,
  ) {}

  /** The middle of the nearest device pixel, where a thin straight line is sharp. */
  sharp(value: number): number {
    return (Math.floor(value * this.ratio) + 0.5) / this.ratio;
  }

  line(points: Point[], ink: Ink): void {
    const path = inked(new paper.Path(points), ink);
    path.closed = !!ink.fill;
    if (ink.width) path.strokeJoin = 'round';
  }

  /** Many separate strokes of one ink. */
  strokes(lines: Point[][], ink: Ink): void {
    if (lines.length > 0) inked(new paper.CompoundPath(lines.map((points) => new paper.Path(points))), ink);
  }

  level(y: number, from: number, to: number, ink: Ink): void {
    this.line(
      [from, to].map((x): Point => [x, this.sharp(y)]),
      ink,
    );
  }

  plumb(x: number, from: number, to: number, ink: Ink): void {
    this.line(
      [from, to].map((y): Point => [this.sharp(x), y]),
      ink,
    );
  }

  box({ minX, minY, maxX, maxY }: Box, ink: Ink, radius = 0): void {
    const [from, to] = [
      new paper.Point(this.sharp(minX), this.sharp(minY)),
      new paper.Point(this.sharp(maxX), this.sharp(maxY)),
    ];
    inked(new paper.Shape.Rectangle(new paper.Rectangle(from, to), new paper.Size(radius, radius)), ink);
  }

  circle(centre: Point, radius: number, ink: Ink): void {
    inked(new paper.Shape.Circle(centre, radius), ink);
  }

  /** An arrowhead with its tip at `tip`, pointing along the unit vector. */
  arrowhead([x, y]: Point, [ux, uy]: Point, colour: string, length = 8): void {
    const barb = (side: number): Point => [x - length * (ux - side * uy), y - length * (uy + side * ux)];
    this.line([[x, y], barb(0.27), barb(-0.27)], { fill: colour });
  }

  /** Of a text on its plate. Paper.js would measure it anew in every frame, which is slow. */
  widthOf(content: string, { size = 11, bold }: Pick<Lettering, 'size' | 'bold'> = {}): number {
    const font = `${bold ? 600 : 400} ${size}px ${this.font}`;
    if (widths.size > MOST_WIDTHS) widths.clear();
    let width = widths.get(font + content);
    if (width === undefined) {
      gauge.font = font;
      widths.set(font + content, (width = gauge.measureText(content).width + 8));
    }
    return width;
  }

  /** `at` is the middle of the text. */
  text(content: string, at: Point, lettering: Lettering): void {
    const { colour, size = 11, bold, upright, plate } = lettering;
    if (plate) {
      const extent = [this.widthOf(content, lettering) / 2, size / 2 + 2];
      const [dx, dy] = upright ? extent.reverse() : extent;
      this.box({ minX: at[0] - dx, maxX: at[0] + dx, minY: at[1] - dy, maxY: at[1] + dy }, { fill: plate }, 3);
    }
    const text = new paper.PointText([at[0], Math.round(at[1] + size * 0.36)]);
    text.set({ content, fontFamily: this.font, fontSize: size, fontWeight: bold ? 600 : 400, justification: 'center' });
    text.fillColor = new paper.Color(colour);
    if (upright) text.rotate(-90, at);
  }

  /** A `solid` part is drawn without its holes. */
  part(camera: Camera, part: PosedPart, { x, y }: { x: number; y: number }, ink: Ink, solid = false): void {
    new paper.SymbolItem(symbolOf(part, camera, ink, solid), new paper.Point(toScreen(camera, [x, y])));
  }

  contour(camera: Camera, path: Path, ink: Ink): void {
    this.line(
      pathPoints(path, camera.scale).map((point) => toScreen(camera, point)),
      ink,
    );
  }

  /** A square picture with its top left corner at the point. */
  picture(canvas: HTMLCanvasElement, [x, y]: Point, side: number): void {
    const zoom = side / canvas.width;
    new paper.Raster(canvas).matrix.set(zoom, 0, 0, zoom, x + side / 2, y + side / 2);
  }
}
