// The kernel's tuning values. They are compiled in, so they cannot stand with the others in ../../tuning.

// The beam search.
/** Past this many rows the beam is one stack wide. Higher finds irregular stacks of more rows, and costs time. */
export const WIDE_BEAM_ROWS = 16;
/** The weight of a row's own height beside the stack's peak. Higher prefers sunken rows to a low peak. */
export const ROW_HEIGHT_WEIGHT: f32 = 0.1;

// Separation.
/** Overlap that is ignored, in cells. Higher ends separation sooner, and leaves more for compaction to even out. */
export const IGNORED_DEPTH: f64 = 0.25;

// L-BFGS.
/** Steps remembered. More model the curvature better, and make each step slower. */
export const HISTORY = 6;
/** Progress is judged over this many steps. More ride out a slow stretch, and give up later. */
export const PROGRESS_STEPS = 6;
/** For one call, about a tenth of a second. More finishes hundreds of long thin pieces, and holds up a thread. */
export const MAX_RELAX_WORK: f64 = 8e6;
/** How stiff the pitch is taken to be against a piece. Higher changes it more safely, and more slowly. */
export const PITCH_STIFFNESS: f64 = 1.5;
/** The first step, for a gradient of 1. Higher closes gaps sooner, and backtracks more. */
export const FIRST_STEP: f64 = 0.1;
/** The factor on the step after one that met no resistance. The same trade. */
export const STEP_GROWTH: f64 = 3;
/** The longest step: as a share of the pitch or width, and in arms for a piece. Higher lets pieces pass through. */
export const MAX_CELL_STEP: f64 = 0.1;
export const MAX_PIECE_STEP: f64 = 0.5;
/** Step sizes tried in one line search. More rescue more steps, and waste more on a crease in the energy. */
export const MAX_LINE_SEARCH_TRIES = 8;
/** The bounds on the factor from one size to the next. Higher keeps steps long, and needs more tries. */
export const MIN_BACKTRACK_FACTOR: f64 = 0.1;
export const MAX_BACKTRACK_FACTOR: f64 = 0.5;
/** Armijo's share of the predicted gain that a step must reach. Higher takes better steps, and backtracks more. */
export const SUFFICIENT_DECREASE: f64 = 1e-4;
/** A step with less curvature is not remembered. Higher is steadier, and learns less. */
export const MIN_CURVATURE: f64 = 1e-4;

// Sliding one piece.
/** The longest step, in arms. Higher leaves a deep overlap sooner, and jumps into the next more often. */
export const MAX_SLIDE: f64 = 0.4;
/** The factor on the step after one that failed. Higher keeps steps long, and wastes more of the few there are. */
export const SLIDE_BACKTRACK_FACTOR: f64 = 0.4;
