/** Millimetres by which any distance may fall short. Parts that penetrate each other by less are touching. */
export const DISTANCE_TOLERANCE = 0.005;

/** Degrees by which an angle may be off. */
export const ANGLE_TOLERANCE = 1e-5;

/** Leaves room for a utilization that was rounded to four places. */
export const UTILIZATION_TOLERANCE = 1e-4;
