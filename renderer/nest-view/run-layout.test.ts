import { describe, expect, it } from 'vitest';
import { snap } from './input/snap';
import { longLayout } from './testing/long-run';

const layout = longLayout();
const far = 500_000 * 900;

describe('RunLayout', () => {
  it('names only the cycles in sight, and none beyond the run', () => {
    const stretch = (minX: number, maxX: number) => layout.cyclesIn({ minX, maxX, minY: 0, maxY: 400 });
    expect(stretch(far + 400, far + 1000)).toEqual([500_000, 500_001]);
    expect(stretch(far + 100, far + 200)).toEqual([499_999, 500_000]);
    expect(stretch(-900, -1)).toEqual([]);
    expect(stretch(2 * far + 400, 3 * far)).toEqual([]);
  });

  it('finds the part under a point, but none in a hole or where the last cycle is trimmed', () => {
    expect(layout.placementAt([far + 500, 70])).toEqual({ cycle: 500_000, placement: 4 });
    expect(layout.placementAt([far + 120, 280])).toBeUndefined();
    expect(layout.placementAt([999_999 * 900 + 200, 70])).toEqual({ cycle: 999_999, placement: 1 });
    expect(layout.placementAt([999_999 * 900 + 500, 70])).toBeUndefined();
  });

  it('keeps the cycle in the window until the view has left its parts', () => {
    expect([800, 950, -50, 3 * far].map((x) => layout.cycleAt(x, 0))).toEqual([0, 1, 0, 999_999]);
  });
});

describe('snap', () => {
  it.each([
    ['a corner', [118, 103], [120, 100]],
    ['the centre of an arc', [122, 281], [120, 280]],
    ['an edge', [70, 103], [70, 100]],
    ['the edge of the coil', [250, 397], [250, 400]],
    ['nothing', [250, 150], [250, 150]],
  ])('goes to %s', (_, [x, y], [wantedX, wantedY]) => {
    const point = snap(layout, [far + x, y], 5);
    expect(point[0] - far).toBeCloseTo(wantedX, 5);
    expect(point[1]).toBeCloseTo(wantedY, 5);
  });
});
