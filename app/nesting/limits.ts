// Hard limits: the sizes of the kernel's tables, and bounds that keep memory, files and loops finite.

// These four mirror kernel/assembly/limits.ts, which cannot be imported from TypeScript.
export const MAX_KERNEL_PIECES = 1024;
export const MAX_SEPARATION_PIECES = 256;
export const MAX_SWEEP_ROWS = 1000;
export const MAX_SWEEP_COLUMNS = 80;

/** Of one part's polygons. A contour that needs more is simplified further, and padded to make up for it. */
export const MAX_ITEM_VERTICES = 400;
/** Only a part's largest holes are offered to other parts. */
export const MAX_ITEM_HOLES = 40;

/**
 * A cycle holds no more than this, unless one pitch does: longer feeds would only swell the files. An order of many
 * parts has many runs, so both are divided by the square root of the number of parts.
 */
export const MAX_CYCLE_PLACEMENTS = 2000;
export const MAX_CYCLE_VERTICES = 100_000;

/** After this many rejections by the verifier, the search no longer replans at once: even its grids may be wrong. */
export const MAX_REJECTIONS = 100;

/** In one request for slitting advice. */
export const MAX_SLITTING_WIDTHS = 500;
