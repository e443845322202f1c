import { describe, expect, it } from 'vitest';
import { advanced, fitted, screenBox, toScreen, toWorld, zoomed, type Camera } from './camera';

describe.each([1, -1] as const)('a camera with sense %d', (sense) => {
  const camera: Camera = { origin: [30, 400], scale: 0.25, sense, width: 1000, height: 500 };

  it('never mirrors the steel', () => {
    const [o, x, y] = [toScreen(camera, [0, 0]), toScreen(camera, [4, 0]), toScreen(camera, [0, 4])];
    expect([x[0] - o[0], y[1] - o[1]]).toEqual([sense, -sense]);
  });

  it('zooms about the pointer', () => {
    expect(toWorld(zoomed(camera, 8, [700, 120]), [700, 120])).toEqual(toWorld(camera, [700, 120]));
  });

  it('fits a box inside the padding', () => {
    const box = { minX: 8000, maxX: 12_000, minY: 0, maxY: 1000 };
    const fit = fitted(camera, box, { left: 150, right: 50, top: 100, bottom: 0 });
    expect(screenBox(fit, box)).toEqual({ minX: 150, maxX: 950, minY: 200, maxY: 400 });
  });

  it('shows a later cycle at its place on the strip', () => {
    expect(toScreen(advanced(camera, 900), [20, 8])).toEqual(toScreen(camera, [920, 8]));
  });
});
