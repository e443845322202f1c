// How the search divides its tasks among the strategies, and its time between tasks and planning.

/** The first sweep of the angles. */
export const FIRST_SWEEP = {
  /** Degrees between angles, times the square root of the parts swept. Larger ends sooner, with looser lanes. */
  angleStep: 4,
  maxAngleStep: 30,
  /** A part is swept if it fills this share of a window, or of a smaller order. Higher leaves more to be mixed in. */
  minShare: 0.1,
  /**
   * The chance that it lets the main phases go first, where the order is mixed and either small or still infeasible.
   * Higher gives a usable plan sooner, and lanes later.
   */
  yieldChance: 0.5,
};

/** The phases. A round is one choice among the main phases: after the first sweep, or when that lets them go first. */
export const PHASES = {
  /** Unless mixed, the best candidate is legalized every so many rounds, to a limit. Rarer shows good plans later. */
  legalizeInterval: 5,
  legalizeUntilRound: 20,
  /** Rounds before the follow-ups start. Later, more of the sweep's results are in, but bands come later. */
  followUpAfterRound: 12,
  /** Their chance in a round. Higher serves every part and strip sooner, and delays the rest. */
  followUpChance: 0.5,
  followUpChanceMixed: 0.35,
  /** Rounds before and between comparisons. More leave time for the plan, and a short search without savings. */
  compareAfterRound: 8,
  compareInterval: 6,
  compareIntervalMixed: 20,
  /** An order is small under this many windows for each part. Higher gives more orders to pattern reduction. */
  smallOrderWindows: 2,
  /**
   * The chance of window packing, while it is on trial or within `WINDOW_PACKING.maxCostRatio` of the best plan. Higher
   * packs the windows better, and starves its rivals.
   */
  windowPackingChance: 0.65,
  /**
   * The chance of pattern reduction in a mixed or small order: as a rule, where it is small or still infeasible, and
   * where it fits one window. Higher saves runs and ends, and finds fewer dense patterns.
   */
  reductionChance: 0.05,
  reductionChanceSmall: 0.65,
  reductionChanceOneWindow: 0.9,
  /** In a mixed order, the share of the rest for single parts. Higher improves separate runs, and mixes less. */
  singlePartChance: 0.1,
};

/** The weights by which a single-part task gets its strip. The best strip has about 1. */
export const STRIP_CHOICE = {
  /** For every strip. Higher compares the coils more fairly, and spends less on the best. */
  baseWeight: 0.05,
  /** A strip this share behind the best has 1 / e of its weight. The same trade. */
  falloff: 0.03,
  /** For a strip that the plan uses. Higher refines the plan, and finds a better coil later. */
  plannedWeight: 0.3,
};

/** The coordinator's own work. */
export const PACING = {
  /** The planner's operations that one task earns it. More keep prices fresher, and leave the workers waiting. */
  operationsPerTask: 4e5,
  /** Tasks' worth of those that it has at the start. More give better early plans, and delay the first tasks. */
  initialCredit: 20,
  /** Its effort rises to full over this many tasks. Higher replans more often early on, and less carefully. */
  fullEffortTasks: 200,
  /**
   * Tasks between verified plans: the least, the share of those done that is added, and the most. More spend less on
   * the verifier, and show progress later.
   */
  minVerifyInterval: 2,
  verifyIntervalShare: 0.25,
  maxVerifyInterval: 100,
};

/** Choosing a start from an archive. Penalties are shares of the best rate. */
export const ARCHIVE = {
  /** Candidates closer than this share in pitch count as one. Higher keeps more variety, and fewer near-best ones. */
  minDifference: 6e-4,
  /** It is trimmed when it is this many times its size. Higher sorts less often, and makes each choice slower. */
  trimAt: 1.2,
  /** Times log₂(1 + visits) to this power. Higher tries more starts, and refines the best less. */
  visitPenalty: 0.003,
  visitPower: 1.5,
  /** For each doubling of the pieces. Higher prefers small candidates, which improve faster, to dense ones. */
  sizePenalty: 0.002,
  /** The scale of the noise on the choice of a start, and of partners. Higher gives more variety, and worse picks. */
  noise: 0.007,
  partnerNoise: 0.04,
};

/** Starts for basin hopping, for one part or several. */
export const STARTS = {
  /** The weight of the half turn against 1 for each other symmetry. It is usually densest; higher neglects the rest. */
  halfTurnWeight: 3,
  /** The chance that a start is doubled, and its most pieces. Higher finds less regular patterns, more slowly. */
  doubleChance: 0.1,
  maxDoubledPieces: 12,
};
