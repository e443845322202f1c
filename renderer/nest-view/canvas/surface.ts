import paper from 'paper/dist/paper-core';
import { Painter } from './painter';

/** A canvas with a Paper.js project of its own, which is drawn only on request. */
export class Surface {
  private readonly project: paper.Project;

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly font: string,
  ) {
    // Paper.js reads the pixel ratio once, but the window may move to another screen.
    canvas.setAttribute('data-paper-hidpi', 'off');
    this.project = new paper.Project(canvas);
    this.project.view.autoUpdate = false;
  }

  /** Replaces the picture. The size is in device pixels. */
  draw(width: number, height: number, ratio: number, paint: (painter: Painter) => void): void {
    const { project } = this;
    project.activate();
    project.clear();
    project.view.viewSize = new paper.Size(width, height);
    project.view.matrix = new paper.Matrix().scale(ratio);
    paint(new Painter(this.font, ratio));
    project.view.update();
  }

  dispose(): void {
    this.project.remove();
  }
}
