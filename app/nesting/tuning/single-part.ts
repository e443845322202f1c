// The search for patterns of one part alone. Pairs of numbers are ranges to draw from.

export const SINGLE_PART = {
  // The chances of each kind of task, drawn in this order. Raising one takes tasks from those below it, and in the end
  // from basin hopping on the best candidates.
  lanesChance: 0.12,
  /** Of those, bands and not a sweep. */
  bandsChance: 0.4,
  latticeChance: 0.2,
  constructChance: 0.45,
  /** That a half turn is imposed on a start without symmetry. */
  halfTurnChance: 0.3,

  /** Angles in a sweep task; the first sweep halves it with mirroring. More cost less to hand out, and report later. */
  anglesPerSweep: 4,
  /** The chance to skip a further sweep of fixed angles. Higher saves repeats, and tries fewer samplings. */
  skipFixedSweepChance: 0.5,
  /** On a strip this many radii wide a part is small, and gets a lattice task early. Higher makes fewer parts so. */
  smallPartRadii: 14,
  /** The most strips that get one. More serve more widths, and delay the first sweep. */
  maxEarlyLattices: 3,

  /** The most pieces of a constructed start. More reach longer pitches, which seldom compact well from nothing. */
  maxConstructedPieces: 11,
  /** Its pitch in part diameters, as a power of two. Wider tries more kinds, each less often. */
  constructedPitch: [-1.5, 1.5],
  /** Its density over that of the best pattern. Higher starts tighter, and jams more often. */
  constructedDensity: [0.9, 1.05],
  /** A task's effort is 2 to a random power up to this. Higher searches some starts deeper, and tries fewer. */
  effortSpread: 1.5,
  /** The effort of a task that is mainly to legalize. More improves the candidate first, and delays the pattern. */
  legalizeEffort: 0.1,
  /** Partners for crossover. More give variety, and worse partners. */
  partners: 8,

  /**
   * Candidates for each strip, symmetry and count, in all, and for each strip. More give variety, and slower choices.
   */
  archivePerNiche: 3,
  archiveSize: 100,
  archiveSizePerStrip: 20,
};

/** The rate that a layout must beat, against the best so far. On a short run, better ends make up for a lower rate. */
export const TARGET_RATE = {
  /** The factor for a long run. Higher legalizes less, and loses small gains. */
  minImprovement: 1.0001,
  /** A run is short where a radius is over this share of its length. Higher makes fewer runs so, which saves time. */
  minEndShare: 0.002,
  /** The most that the target then falls. Higher finds better ends, and legalizes more that is of no use. */
  maxAllowance: 0.06,
};

/** Imposing a half turn on a candidate. The pivot with the least cost, in millimetres off centre, is taken. */
export const HALF_TURN = {
  /** Two pieces are opposed where the cosine between their angles is under this. Higher gives more, worse pivots. */
  maxCosine: -0.95,
  /** The cost of each millimetre between them. Higher prefers close neighbours to a central pivot. */
  distanceWeight: 0.1,
  /** The random cost, as a share of the width. Higher tries more pivots, and worse ones. */
  noise: 0.03,
  /** The farthest pivot from the centre line, as a share of the width. Higher applies more often, and distorts more. */
  maxOffCentre: 0.08,
};
