// Compaction, legalization, basin hopping and separation. "Work" is the kernel's count of inner-loop steps.

/** The kernel's model of a part. */
export const BODY = {
  /** Cells along the side of a square distance field. More make compaction truer, and cost memory and set-up time. */
  fieldCells: 110,
  /**
   * The field reaches this many gaps and radii past the part. Farther lets poles act sooner, and coarsens the cells.
   */
  marginInGaps: 1.2,
  marginInRadii: 0.2,
  /** Probes round the perimeter, besides corners, for compaction and legalization. More miss less, and cost time. */
  coarseProbes: 20,
  fineProbes: 80,
  /** Past this share of the spacing, a concave vertex gets a probe. Higher gives fewer probes, and wider holes. */
  concaveSpacing: 0.7,
  /** Added to an edge's length in spacings before rounding up. Higher divides shorter edges, with more probes. */
  edgeRounding: 0.3,
  /** Each probe towards a sharp tip is this many times nearer to it. Higher gives fewer, and lets more tips cross. */
  tipRatio: 4,
  /** Discs inside the part. More push apart deep overlaps better, and cost time in every contact. */
  poles: 4,
  /** Cells between the points tried for them. More set up faster, and find smaller discs. */
  poleGridStep: 2,
  /** The outline for coarse probes, as a share of the radius. Higher is faster, and spoils the estimated pitch. */
  coarseTolerance: 0.003,
  /** Its vertices, and those added for each hole. More are truer and slower. */
  coarseVertices: 64,
  coarseVerticesPerHole: 12,
  /** How far a contact moves for a radian, in radii. Higher makes L-BFGS rotate pieces less, and slide them more. */
  arm: 0.45,
};

/** Pressures are per millimetre of strip width. Tolerances are shares of the pitch. */
export const COMPACTION = {
  /** Higher lets pieces slip past each other, and leaves more of them jammed. */
  softPressure: 0.02,
  /** Higher converges faster, and makes the estimated pitch less true. */
  firmPressure: 0.003,
  /** The gain under which each stage ends. Higher is faster, and leaves the candidate looser. */
  softTolerance: 5e-4,
  firmTolerance: 1.5e-4,
  /** L-BFGS steps in each stage: a base and some for each piece. More finish slow candidates, and cost time. */
  steps: 100,
  stepsPerPiece: 4,
  /** Steps to measure a start's soft ratio. More measure it better, and delay the first move. */
  softRatioSteps: 60,
  /** How many times its latest gain a candidate may still be short of its goal. Higher drops fewer, and later. */
  patience: 3,
  /** The share by which the soft stage may miss its predicted goal. The same trade. */
  softSlack: 0.005,
  /** A soft ratio under this comes from a jam. Higher ignores more odd ratios, and drops poor candidates later. */
  minSoftRatio: 0.9,
};

export const LEGALIZATION = {
  /** The first stage's force, as a share of the firm one. Higher keeps the pitch tighter, and needs more stages. */
  firstForce: 0.5,
  /** Each stage divides the force by this. Higher needs fewer stages, and lets pieces spring farther apart. */
  forceDivisor: 5,
  /** More free a slow candidate at last, and waste more time on a jammed one. */
  stages: 9,
  /** As in `COMPACTION`. The tolerance falls with the square of the stage. */
  tolerance: 2e-5,
  steps: 150,
  stepsPerPiece: 4,
  patience: 30,
  /** The second try for touching parts starts at this many estimated pitches. Higher locks less, and ends looser. */
  retryPitch: 1.002,
  /** It skips this many stages, and adds this many overlap tolerances to the gap. The same trade. */
  retryStage: 3,
  retryGap: 3,
};

/** The lanes, bands and lattice slices that compaction starts from. */
export const INITIAL_LAYOUTS = {
  /** The tallest, in strip widths. Higher can gain a row, and more of them jam. */
  maxFill: 1.06,
  /** The rate lost for each share of excess height. Higher tries fewer overfull layouts, and gains fewer rows. */
  excessCost: 1.3,
  /** The rate gained for each share of spare height. Higher tries more loose layouts, in place of full ones. */
  spareValue: 0.4,
  /** The rate taken off for each row, up to so many. Higher prefers small layouts, which are quick, to dense ones. */
  rowPenalty: 2e-4,
  maxPenalisedRows: 60,
  /** The share of the target rate that the estimate must reach. Higher saves time, and loses variety. */
  minEstimate: 0.94,
  /** The same for the compacted candidate, to be kept for basin hopping. */
  minResult: 0.93,
  /** Higher compacts smaller parts too, slowly, though with so many rows the edges hardly matter. */
  maxPieces: 200,
  /** For one strip in one task. More compacts more of the layouts, and lengthens the task. */
  maxWork: 3e6,
  /** How many of the best candidates may be legalized. More survive a failure of the first, and cost time. */
  maxLegalizations: 2,
  /** The lead needed for that, for each piece. Higher saves time, and leaves small gains to a later task. */
  minGainPerPiece: 1e-4,
};

/** Each task draws its own temperature and softness: a spread is the range of a random power of two. */
export const HOPPING = {
  /** The work of a task of effort 1. More searches deeper from each start, and tries fewer starts. */
  work: 1.5e6,
  /**
   * The least work that a move is taken to do. Higher ends a task sooner when few moves apply, and cuts others short.
   */
  minWorkPerMove: 500,
  /** The share by which a change may typically be worse, at first. Higher escapes more basins, and refines less. */
  temperature: 0.018,
  /** The factor on it for mixed or fixed counts. The same trade. */
  mixedTemperature: 0.5,
  /** Past this many pieces it falls in proportion, since one move matters less. The same trade. */
  fullTemperaturePieces: 6,
  /** Wider suits more shapes, and wastes more tasks on a setting that does not suit. */
  temperatureSpread: 2.5,
  softnessSpread: 2,
  /**
   * A candidate grows to this, or to its start and `maxGrowth` more. It also bounds lattice slices and the plan's
   * patterns that serve as starts. More allow richer patterns, and slow each move.
   */
  maxPieces: 64,
  maxGrowth: 2,
  /** A start of fewer than `smallStart` pieces is constructed so often. More start better, and cost time. */
  smallStart: 12,
  constructions: 3,
  /** The factor in rate that a task with `onlyIfImproved` must gain. Higher saves time, and loses small gains. */
  minImprovement: 1.0002,
};

/** Guided local search, which removes overlap at a fixed pitch. */
export const SEPARATION = {
  /** It is used on fixed counts of at least this many pieces. Higher leaves more to the moves that suit few pieces. */
  minPieces: 12,
  /** The share of the pitch that the shrink move takes out. More gains faster, and fails more often. */
  shrink: 0.015,
  /** The random power of two that it is multiplied by. Wider suits more stages of the search, and wastes more tries. */
  shrinkSpread: [-2, 1],
  /**
   * The cap on the estimated pitch that the move starts from, in pitches. Higher gives a jam more room, and is looser.
   */
  maxStartPitch: 1.04,
  /** The work of one separation, and its rounds without progress. More solve harder cases, and give up later. */
  maxWork: 6e6,
  maxStaleRounds: 40,
  /** Overlap under this share of the best is progress. Higher goes on longer, for smaller gains. */
  progress: 0.98,
  /** Batches of samples for a piece, the first near it, and their size. More find better places, for fewer moves. */
  batches: 3,
  samples: 14,
  /** Gradient steps for the best of a batch. The same trade. */
  slides: 6,
  /** A sample this many times worse than the best place is not slid. Higher finds more, and costs time. */
  maxEnergyRatio: 100,
  /** The spread of the near samples, in radii. Higher explores more, and refines less. */
  nearSpread: 0.3,
  /** The chance that a near sample keeps the pose. Higher refines more, and explores less. */
  keepPoseChance: 0.4,
  /** The factors on the weight of the shallowest and deepest overlap. Higher breaks a jam sooner, and disturbs more. */
  minWeightGrowth: 1.1,
  maxWeightGrowth: 1.7,
  /** The factor on the weight of a pair that is apart. Higher remembers longer, and adapts more slowly. */
  weightDecay: 0.95,
};
