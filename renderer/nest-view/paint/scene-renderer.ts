import { advanced, visibleBox, type Camera } from '../canvas/camera';
import { paintCoil, paintCycles, paintWindow } from './coil';
import { cycleMotif, type Look } from './cycle';
import { paintDimensions } from './dimensions';
import { paintOverlay } from './overlay';
import { paintPlayback } from './playback';
import { paintRulers } from './rulers';
import { paletteOf } from '../canvas/palette';
import { cycleOperations, type Scene } from '../scene';
import { Surface } from '../canvas/surface';
import { TiledMotif, type Motif } from '../canvas/tiles';

/** Milliseconds of a frame in which new tiles may be begun. */
const TILE_BUDGET = 4;

/** A cycle changes between these looks as the middle of the view passes. */
const UNDERSTUDIES: Partial<Record<Look, Look>> = { window: 'beside', beside: 'window' };

interface Stamping {
  motif: Motif;
  tiles: TiledMotif;
  understudy?: TiledMotif;
  cameras: Camera[];
}

function lookOf({ cycle, moment }: Scene, other: number): Look | undefined {
  if (!moment) return other === cycle ? 'window' : 'beside';
  return other < cycle ? 'skeleton' : other === cycle ? 'uncut' : undefined;
}

/** Draws scenes on a canvas. */
export class Stage {
  private readonly surface: Surface;
  private readonly scratch: Surface;
  private readonly motifs = new Map<string, TiledMotif>();
  private lastScale = 0;

  constructor(canvas: HTMLCanvasElement) {
    const font = getComputedStyle(canvas).fontFamily;
    this.scratch = new Surface(document.createElement('canvas'), font);
    this.surface = new Surface(canvas, font);
  }

  /** Says whether the picture is complete. If not, the next frame carries it on. */
  draw(scene: Scene, ratio: number): boolean {
    const { layout, camera, cycle, moment, layers } = scene;
    const stripCamera = advanced(camera, (moment?.unfed ?? 0) * layout.run.feed);
    const stampings = this.stampings(scene, stripCamera);
    const deadline = performance.now() + TILE_BUDGET;
    const ready = stampings.map(({ motif, tiles, cameras }) => tiles.prepare(motif, cameras, ratio, deadline));
    // While zooming, no tile outlives its frame.
    if (camera.scale === this.lastScale) {
      for (const { motif, tiles, cameras } of stampings)
        tiles.prefetch(motif, cameras, ratio, deadline - TILE_BUDGET / 2);
    }
    this.lastScale = camera.scale;

    this.surface.draw(Math.round(camera.width * ratio), Math.round(camera.height * ratio), ratio, (pen) => {
      pen.box(
        { minX: -2, minY: -2, maxX: camera.width + 2, maxY: camera.height + 2 },
        { fill: paletteOf(scene.dark).paper },
      );
      paintCoil(pen, stripCamera, scene);
      for (const { motif, tiles, cameras, understudy } of stampings) tiles.stamp(pen, motif, cameras, understudy);
      if (layers.dimensions) paintCycles(pen, stripCamera, scene);
      if (layers.window) paintWindow(pen, scene);
      paintDimensions(pen, scene);
      const operations = cycleOperations(scene);
      if (moment && operations)
        paintPlayback(pen, advanced(stripCamera, cycle * layout.run.feed), scene, operations, moment);
      if (!moment) paintOverlay(pen, scene);
      paintRulers(pen, stripCamera, paletteOf(scene.dark), layout.coil.width);
    });
    return ready.every(Boolean);
  }

  dispose(): void {
    this.scratch.dispose();
    this.surface.dispose();
  }

  /** The cycles in sight, gathered by their picture, with the one in the window first. */
  private stampings(scene: Scene, camera: Camera): Stamping[] {
    const { layout } = scene;
    const found = new Map<string, Stamping>();
    const cycles = layout
      .cyclesIn(visibleBox(camera))
      .sort((a, b) => Math.abs(a - scene.cycle) - Math.abs(b - scene.cycle));
    for (const cycle of cycles) {
      const look = lookOf(scene, cycle);
      if (!look) continue;
      const name = `${look} ${layout.isLast(cycle)}`;
      const tiles = this.motifs.get(name) ?? new TiledMotif(this.scratch);
      const understudy = this.motifs.get(`${UNDERSTUDIES[look]} ${layout.isLast(cycle)}`);
      const stamping = found.get(name) ?? { motif: cycleMotif(scene, cycle, look), tiles, understudy, cameras: [] };
      stamping.cameras.push(advanced(camera, cycle * layout.run.feed));
      this.motifs.set(name, tiles);
      found.set(name, stamping);
    }
    for (const [name, tiles] of this.motifs) if (!found.has(name)) tiles.rest();
    return [...found.values()];
  }
}
