import type { Box, Point } from '../../../app/geometry/types';
import { screenBox, type Camera } from './camera';
import type { Pen } from './painter';
import type { Surface } from './surface';

/** A picture of one cycle, in the window's frame. */
export interface Motif {
  /** It is drawn anew when one of these changes. */
  inputs: unknown[];
  extent: Box;
  paint: (pen: Pen, camera: Camera) => void;
}

interface Edition {
  inputs: unknown[];
  scale: number;
  /** By column and row, the least recently used first. */
  tiles: Map<string, HTMLCanvasElement>;
}

interface Slot {
  key: string;
  column: number;
  row: number;
  corner: Point;
}

const TILE = 160;
const MOST_TILES = 300;
/** Pixels by which labels and strokes may reach out of the motif's extent. */
export const OVERHANG = 48;

/**
 * Keeps a motif as tiles and stamps them once for each cycle in sight, so that a frame costs the same however many
 * parts it shows. After a change, the old tiles stand in until all the new ones in sight are drawn.
 */
export class TiledMotif {
  private latest?: Edition;
  private shown?: Edition;

  constructor(private readonly scratch: Surface) {}

  /** Draws missing tiles until the deadline, and says whether all in sight are there. */
  prepare(motif: Motif, cameras: Camera[], ratio: number, deadline: number): boolean {
    const { scale, sense } = cameras[0];
    const inputs = [...motif.inputs, scale, sense, ratio];
    if (!this.latest || !sameInputs(this.latest.inputs, inputs)) {
      if (this.latest !== this.shown) release(this.latest);
      this.latest = { inputs, scale, tiles: new Map() };
    }
    this.shown ??= this.latest;
    if (!this.fill(motif, cameras, ratio, deadline, 0)) return false;
    if (this.shown !== this.latest) release(this.shown);
    this.shown = this.latest;
    return true;
  }

  /** After `prepare`, draws the tiles just out of sight, so that a pan finds them there. */
  prefetch(motif: Motif, cameras: Camera[], ratio: number, deadline: number): void {
    this.fill(motif, cameras, ratio, deadline, TILE);
  }

  /** A tile that is not drawn yet is taken from `understudy`, another look of the same cycles, if that has it. */
  stamp(pen: Pen, motif: Motif, cameras: Camera[], understudy?: TiledMotif): void {
    if (!this.shown) return;
    const { scale, tiles, inputs } = this.shown;
    const spare = understudy?.latest && sameInputs(understudy.latest.inputs, inputs) ? understudy.latest : undefined;
    for (const camera of cameras) {
      const side = (Math.round(TILE * pen.ratio) / pen.ratio) * (camera.scale / scale);
      for (const { key, corner } of slotsInSight(camera, motif.extent, side, pen.ratio)) {
        const tile = tiles.get(key) ?? spare?.tiles.get(key);
        if (tile) pen.picture(tile, corner, side);
      }
    }
  }

  /** Out of sight, its tiles may grow too old to stand in. */
  rest(): void {
    if (this.shown !== this.latest) release(this.shown);
    this.shown = undefined;
  }

  private fill(motif: Motif, cameras: Camera[], ratio: number, deadline: number, beyond: number): boolean {
    const { tiles } = this.latest!;
    const { scale, sense } = cameras[0];
    const pixels = Math.round(TILE * ratio);
    const side = pixels / ratio;
    const slots = cameras.flatMap((camera) => slotsInSight(camera, motif.extent, side, ratio, beyond));
    for (const { key, column, row } of slots) {
      let tile = tiles.get(key);
      if (!tile) {
        if (performance.now() > deadline) return false;
        const camera: Camera = { origin: [-column * side, -row * side], scale, sense, width: side, height: side };
        this.scratch.draw(pixels, pixels, ratio, (pen) => motif.paint(pen, camera));
        tile = copyOf(this.scratch.canvas);
      }
      tiles.delete(key);
      tiles.set(key, tile);
    }
    for (const key of tiles.keys()) if (tiles.size > Math.max(MOST_TILES, 2 * slots.length)) tiles.delete(key);
    return true;
  }
}

function sameInputs(a: unknown[], b: unknown[]): boolean {
  return a.every((input, i) => input === b[i]);
}

function slotsInSight(camera: Camera, extent: Box, side: number, ratio: number, beyond = 0): Slot[] {
  const [left, top] = camera.origin.map((value) => Math.round(value * ratio) / ratio);
  const box = screenBox(camera, extent);
  const span = (from: number, to: number, size: number, start: number): number[] => {
    const [low, high] = [Math.max(-beyond, from - OVERHANG), Math.min(size + beyond, to + OVERHANG)];
    const first = Math.floor((low - start) / side);
    return Array.from({ length: low < high ? Math.ceil((high - start) / side) - first : 0 }, (_, i) => first + i);
  };
  const rows = span(box.minY, box.maxY, camera.height, top);
  return span(box.minX, box.maxX, camera.width, left).flatMap((column) =>
    rows.map((row): Slot => ({
      key: `${column} ${row}`,
      column,
      row,
      corner: [left + column * side, top + row * side],
    })),
  );
}

function copyOf(source: HTMLCanvasElement): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: source.width, height: source.height });
  canvas.getContext('2d')?.drawImage(source, 0, 0);
  return canvas;
}

/** Gives the pixels back at once: zooming makes tiles faster than they are collected. */
function release(edition?: Edition): void {
  for (const tile of edition?.tiles.values() ?? []) tile.width = 0;
  edition?.tiles.clear();
}
