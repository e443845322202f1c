// The sizes of the kernel's tables, and its tolerances. ../../limits.ts mirrors some, by the same names.

export const MAX_PIECES = 1024;
/** With pair weights, whose tables grow with the square. */
export const MAX_WEIGHTED_PIECES = 256;
/** Keeps a pair's weight finite in an f32. */
export const MAX_WEIGHT: f32 = 1e12;

/** In the beam search: the poses of a family, its width, and the rows of a stack. */
export const MAX_POSES = 4;
export const MAX_BEAM = 8;
export const MAX_ROWS = 1000;
/** In steps between samples: the longest pitch, and a drop table's shifts, which are twice a silhouette's samples. */
export const MAX_PITCH = 256;
export const MAX_SHIFTS = 160;

/** Farther than any length. A disc with radius −FAR touches nothing. */
export const FAR: f32 = 1e9;
/** The energy of a piece that does not fit the strip in its pose. */
export const MISFIT_ENERGY: f64 = 1e30;

/** The most, in cells, by which a value read from a field can be wrong: a little over half a cell's diagonal. */
export const MAX_FIELD_ERROR: f32 = 0.75;
/** Away from the part, interpolation errs by less than this × cell² / distance. */
export const FIELD_CURVATURE_ERROR: f32 = 0.3;
/** Taken off a field's size in cells, so that a lookup at its border still has a value on both sides. */
export const FIELD_BORDER: f32 = 1.001;
/** Millimetres added to an f32 filter, so that rounding never hides what the f64 test after it would find. */
export const FILTER_TOLERANCE: f32 = 1e-3;
/** Millimetres. A probe this near an edge takes its normal as the way out. */
export const ON_EDGE_TOLERANCE: f64 = 1e-12;
/** Millimetres. Heights of rows this close are level, and scores a tenth as close are the same stack. */
export const LEVEL_TOLERANCE: f32 = 1e-3;
