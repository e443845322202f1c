import type { Ring, Shape } from '../geometry/types';
import { withoutRepeats } from '../model/shape-check';

/** A part made from a few lengths. */
interface StandardShape {
  sizes: Record<string, number>;
  /** The size that does not fit with the others, if any. */
  tooLarge(sizes: Record<string, number>): string | undefined;
  shape(sizes: Record<string, number>): Shape;
}

const QUARTER_BULGE = Math.tan(Math.PI / 8);

const solid = (outline: Ring): Shape => ({ outline, holes: [] });

function circle(diameter: number, centre: number): Ring {
  return [
    [centre - diameter / 2, centre, 1],
    [centre + diameter / 2, centre, 1],
  ];
}

function rectangle(length: number, width: number, r: number): Ring {
  const corners: Ring = [
    [length - r, 0, QUARTER_BULGE],
    [length, r],
    [length, width - r, QUARTER_BULGE],
    [length - r, width],
    [r, width, QUARTER_BULGE],
    [0, width - r],
    [0, r, QUARTER_BULGE],
    [r, 0],
  ];
  return withoutRepeats(corners);
}

export const STANDARD_SHAPES = {
  rectangle: {
    sizes: { length: 300, width: 200, radius: 0 },
    tooLarge: ({ length, width, radius }) => (2 * radius > Math.min(length, width) ? 'radius' : undefined),
    shape: ({ length, width, radius }) => solid(rectangle(length, width, radius)),
  },
  disc: {
    sizes: { diameter: 200 },
    tooLarge: () => undefined,
    shape: ({ diameter }) => solid(circle(diameter, diameter / 2)),
  },
  ring: {
    sizes: { diameter: 240, bore: 140 },
    tooLarge: ({ diameter, bore }) => (bore >= diameter ? 'bore' : undefined),
    shape: ({ diameter, bore }) => ({ outline: circle(diameter, diameter / 2), holes: [circle(bore, diameter / 2)] }),
  },
  trapezoid: {
    sizes: { base: 320, top: 180, width: 160 },
    tooLarge: () => undefined,
    shape: ({ base, top, width }) =>
      solid([
        [0, 0],
        [base, 0],
        [(base + top) / 2, width],
        [(base - top) / 2, width],
      ]),
  },
  angle: {
    sizes: { length: 300, width: 200, longLeg: 60, shortLeg: 60 },
    tooLarge: ({ length, width, longLeg, shortLeg }) =>
      longLeg >= width ? 'longLeg' : shortLeg >= length ? 'shortLeg' : undefined,
    shape: ({ length, width, longLeg, shortLeg }) =>
      solid([
        [0, 0],
        [length, 0],
        [length, longLeg],
        [shortLeg, longLeg],
        [shortLeg, width],
        [0, width],
      ]),
  },
} satisfies Record<string, StandardShape>;

export type StandardShapeKind = keyof typeof STANDARD_SHAPES;
