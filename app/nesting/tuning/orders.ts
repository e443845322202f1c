// The strategies for whole orders. Pairs of numbers are ranges to draw from.

export const COLUMN_GENERATION = {
  /**
   * The chance of the plan's own prices, and not those over all columns. Higher refines the plan, and explores less.
   */
  planPricesChance: 0.3,
  /** The most that prices are blended towards a price by area. Higher is steadier, and follows the LP less. */
  maxPriceBlend: 0.3,
  /** The spread of the noise on each price. Higher finds more varied patterns, and less apt ones. */
  priceNoise: 0.03,
  /** The power on price per area in the choice of a part. Higher is greedier, and less varied. */
  pricePower: 2,

  // The shares of the starts. Raising one takes from the archive of mixed candidates, which has the rest.
  /** One of the plan's own patterns. */
  plannedShare: 0.2,
  /** Those of them that keep their counts, as a share of all starts. */
  fixedCountsShare: 0.1,
  /** A candidate of one part. */
  singlePartShare: 0.05,
  /** A new construction. */
  constructedShare: 0.25,

  /** The most pieces of a start of one part. More admit dense candidates of long pitch, and slow each move. */
  maxSinglePartPieces: 32,
  /**
   * The chance that a construction is on a strip of the plan. Higher refines the plan, and finds a better coil later.
   */
  plannedStripChance: 0.6,
  /** A construction's parts, its length in radii of the largest, and its most pieces. More are richer, and slower. */
  constructedParts: [2, 5],
  constructedLength: [0.8, 3],
  maxConstructedPieces: 22,
  /** Its density. Higher starts tighter, and jams more often. */
  constructedDensity: [0.7, 0.85],

  /** The value ratio from which a candidate is legalized. Higher saves time, and gives the planner less choice. */
  minValueRatio: 0.993,
  /** Parts that a task may add. More find better fillers, and spread the moves thinner. */
  maxAddableParts: 20,
  /** Partners for crossover: mixed, and of one part. More give variety, and worse partners. */
  mixedPartners: 6,
  singlePartPartners: 1,
  /** More searches each start deeper, and answers new prices later. */
  effort: 2,
  /** Candidates for each strip, symmetry and counts, and in all. More give variety, and slower choices. */
  archivePerNiche: 1,
  archiveSize: 500,
};

/** Tasks that shorten a candidate and keep its counts. */
export const FIXED_COUNTS = {
  /** More searches each start deeper, and tries fewer. */
  effort: 2,
  /**
   * Past this many pieces the effort grows in proportion. Higher gives large candidates shorter tasks, and fewer moves.
   */
  piecesAtBaseEffort: 50,
  /** The most pieces of an aperiodic candidate. More nest larger orders in one piece, and converge more slowly. */
  maxAperiodicPieces: 150,
  /**
   * The most of a window that they may cover. The scheduler takes an order under this for one of a single window.
   * Higher tries more orders in one window, and more of them do not fit.
   */
  maxWindowFill: 0.85,
};

export const PATTERN_REDUCTION = {
  /** The chance of a new proposal, in a plan of `manyRuns` or more. Higher tries more of them, and finishes fewer. */
  proposeChance: 0.25,
  manyRuns: 3,
  /** Proposals that are remembered. More can be resumed, and make each choice slower. */
  maxRunReplacements: 60,
  /** Times (visits / pieces) to this power, off a proposal's priority. Higher moves on sooner, and refines less. */
  visitPenalty: 0.03,
  visitPower: 0.7,
  /** The noise on that priority. The same trade. */
  noise: 0.01,
  /** The share of the break-even rate from which it is legalized. Higher saves time, and misses near ties. */
  minShareOfBreakEven: 0.98,

  /** The chance of a strip of the plan. Higher refines the plan, and finds a better coil later. */
  plannedStripChance: 0.6,
  /** How many runs to replace, drawn from this list. More save more changeovers, and pay less often. */
  runCounts: [1, 2, 2, 2, 3, 3, 4, Infinity],
  /** Further runs are taken while all fill under this share of a window. Higher gathers more, and fits less often. */
  windowFill: 0.7,
  /** The power on a run's length in its chance. Lower prefers short runs more, whose changeovers weigh most. */
  lengthPower: -0.5,
  /** The chance of an aperiodic candidate, where the demand fits a window. Higher tries fewer repeating ones. */
  aperiodicChance: 0.8,
  /**
   * A repeating one may have a piece for each part, the first number more, and at random up to the second besides.
   * More match the demand better, and compact more slowly.
   */
  minExtraPieces: 2,
  maxExtraPieces: 40,
  /** The most of a window or feed that a repeating one may cover. Higher allows more, and more of them do not fit. */
  maxCycleFill: 0.75,
  /** The scale of the random rank of its counts, by surplus. Higher tries more counts, with more surplus. */
  rankSpread: 0.5,
  /** The bounds on its first density, and the noise on that. Higher starts tighter, and jams more often. */
  minDensity: 0.6,
  maxDensity: 0.9,
  densityNoise: [0.9, 1.05],

  /** The chance that it starts from known candidates. Higher reuses dense ones, and explores less. */
  baseChance: 0.6,
  /** Candidates joined end to end. More cover more of the counts, with more joints to close. */
  maxBaseCandidates: 4,
  /** The power on area in their choice. Higher prefers large ones to dense ones. */
  baseSizePower: 0.1,
  /** The noise on that choice. Wider gives more variety, and worse picks. */
  baseNoise: [0.95, 1],
};

export const WINDOW_PACKING = {
  /** More suit larger orders, and leave fewer tasks for each window. */
  maxWindows: 10,
  /** The share of a window that is filled with parts. Higher needs fewer windows, and a first nest may not fit. */
  fill: 0.68,
  /** Added to that for the first density. Higher starts tighter, and jams more often. */
  extraDensity: 0.04,
  /** The fullest window, in `maxAperiodicPieces`. Higher accepts parts of more unlike sizes, and converges slowly. */
  maxCrowding: 1.5,
  /** Tasks for each window before it is judged. More judge it better, and waste more where it loses. */
  trialTasks: 4,
  /** It goes on while it costs under this many times the best plan. Higher lets it catch up, or waste more tasks. */
  maxCostRatio: 1.04,
};
