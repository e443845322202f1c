// Lanes and bands: rows of one part, stacked across the strip.

/** The sweep stacks rows on silhouettes that are sampled at even steps. The ceilings are in ../limits.ts. */
export const SWEEP = {
  /** Samples along a part. More find narrower slots; time grows with the square. */
  samples: 48,
  /**
   * Away from the key angles the count varies by up to this. More make sweeps differ, and some of them coarser.
   * With `samples`, it must not pass MAX_SAMPLES.
   */
  sampleJitter: 6,
  /** Stacks kept for each count of rows, MAX_BEAM at most. More find less regular stacks, and cost time. */
  beamWidth: 3,
  /** Steps by which the first pitch tried may be too short. Higher finds more tight fits, and more false ones. */
  pitchSlack: 0.4,
  /**
   * The longest pitch in part lengths, for few rows and for many. Longer finds sparser interlocks, and costs time.
   * Neither may pass MAX_PITCH / MAX_SAMPLES.
   */
  maxPitchForFewRows: 3.05,
  maxPitchForManyRows: 2.05,
  /** A strip this many part heights wide has many rows. Higher tries the long pitches on more strips, more slowly. */
  manyRows: 8,
  /** Past this many part lengths, every second pitch is skipped. Higher misses fewer, and costs time. */
  finePitchLimit: 1.5,
  /** Rows stacked before a pitch is judged. More judge it better, and waste more time on poor pitches. */
  trialRows: 20,
  /** The share of the best density that a trial must reach to go on. Higher saves time, and may drop the best. */
  minTrialDensity: 0.9,
};

/** The outline that is swept and slid. */
export const SILHOUETTE = {
  /** More follow curves closer, which makes lanes tighter and sliding slower. */
  maxVertices: 72,
  /** As a share of the part's radius. Higher slides faster, and adds to the gap. */
  tolerance: 3e-4,
};

/** Sliding collision makes a sampled layout exact. Pitches are factors on the sweep's; more cost time in proportion. */
export const SLIDE = {
  /** Tried in this order to fit a strip. More find a closer fit. */
  fitPitches: [1, 0.99, 0.98, 1.005, 1.01, 1.02, 1.04, 1.08],
  /** Of those, the ones at which rows that do not fit are also shifted along the coil. More save more rows. */
  shiftPitches: [1, 1.02],
  /** The most rows for which that is done. Higher saves a row on wider strips, slowly. */
  maxShiftedRows: 24,
  /** Tried for the least area of a band. More find tighter bands. */
  tightenPitches: [0.98, 0.99, 1, 1.01, 1.025],
  /** A row's first shift, in the sweep's steps. Larger reaches farther dips, and may leave the one that it found. */
  firstShift: 0.7,
  /** Halvings of the shift to fit a strip, to tighten a band and to space one. More are finer and slower. */
  fitHalvings: 14,
  tightenHalvings: 7,
  spaceHalvings: 8,
};

/** What a sweep task keeps of the stacks that it sees. */
export const SWEEP_TASK = {
  /** Layouts this many times the strip's width are also tried exactly. Higher rescues more, but most then fail. */
  maxNearFit: 1.025,
  /** Among layouts of one rate, the preference for low ones, which fit more often. Higher gives up rate for that. */
  lowPreference: 0.01,
  /** Over `fewRows` rows, a stack must fill `minFill` of the strip. More rows or less fill keep more, more slowly. */
  fewRows: 8,
  minFill: 0.8,
  /** The share of the best fitting rate that a layout needs to be compacted. Higher saves time, and loses variety. */
  minShareOfBest: 0.9,
  /** Layouts compacted for one strip. More find more kinds of pattern, and lengthen the task. */
  compactedLayouts: 8,
  /** Past this many rows, that number falls in proportion. Higher spends more on small parts, which gain least. */
  rowsForAllLayouts: 20,
  /** With more strips, only about this many get more than exact lanes. Higher serves more strips, and costs time. */
  maxCompactedStrips: 4,
  /**
   * Classes of height, each of which keeps its best layout as a band. More fill widths closer, and slow the knapsack.
   */
  heightBins: 200,
  /** The most rows of a band. Higher suits smaller parts, and costs time in every sweep. */
  maxBandRows: 30,
};

export const BANDS = {
  /** Pareto fronts of layouts that are kept. More stand in when sampled ones prove loose, and swell each task. */
  fronts: 3,
  /** Layouts within 1 / this in height and in pitch count as one. Higher keeps more near-duplicates. */
  resolution: 150,
  /** Pieces in the common pitch. More let pitches agree better, and make a longer pattern. */
  maxPieces: 400,
  /** Second bands tried with each first. More find pitches that agree, and cost time. */
  secondBands: 2,
  /** The share of the best summed rate that a combination needs to get a pitch. Higher is faster, and misses more. */
  minShareOfBest: 0.95,
  /** The most combinations that get one. The same trade, reversed. */
  maxCombinations: 300,
  /** Rounds of making the leading bands exact. More find the true leaders more surely, and lengthen the task. */
  exactRounds: 6,
  /** Combinations that are made exact, and that are compacted. More find more patterns, and lengthen the task. */
  exactCombinations: 3,
  compactedCombinations: 4,
  /** The share of density given up for one piece fewer in an exact one. Higher gives shorter, looser patterns. */
  exactPiecePenalty: 1e-6,
  /** The same as a random power of ten, for those to compact. Higher gives smaller ones, which compact faster. */
  compactedPiecePenalty: [-4.5, -2.7],
  /** How much wider than the strip such a combination may be. Higher can gain a row, and more of them jam. */
  maxOverfill: 0.05,
  /** The share of the target rate that it needs. Higher saves time, and loses variety. */
  minShareOfTarget: 0.96,
};

/** The side questions: classic layouts, and the savings by mirroring or free rotation. */
export const COMPARISON = {
  /** Degrees between angles, for a classic layout and for a saving. Larger is faster, and understates them. */
  classicAngleStep: 5,
  savingAngleStep: 6,
  /** The best angles, whose layouts are made exact. More miss the best less often, and cost time. */
  exactLayouts: 3,
};
