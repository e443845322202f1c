// Lattices: dense packings of the whole plane by one part, and the strips that are sliced from them.

/** The random, loose unit that a lattice is compacted from. */
export const LATTICE_START = {
  /** The chance of a half-turn unit, which is usually densest. Higher tries fewer units without it. */
  halfTurnChance: 0.85,
  /** The chance of one free piece and not two. Higher is faster, and finds fewer units of four. */
  onePieceChance: 0.65,
  /** The cell's area over the pieces'. Looser jams less, and takes longer to close. */
  looseness: [1.1, 1.8],
  /** Half a part's perimeter in radii, for the area that its gap takes. The same trade, for large gaps. */
  halfPerimeter: 3,
  /** The cell's length over that of a square one, as a power of two. Wider suits slender parts, and wastes tries. */
  aspect: [-0.7, 0.7],
  /** L-BFGS steps at each pressure. More finish slow units, and cost time. */
  maxSteps: 100,
  /** As `COMPACTION.patience`. A unit closes from farther away than a strip does, so it needs more. */
  patience: 6,
};

/** Which lattices are remembered. Shares are of the area that one piece takes. */
export const LATTICE_POOL = {
  /** More give more ways to fill a width, and each task slices them all. */
  size: 8,
  /** For each piece of the unit. Higher prefers small units, which slice into short patterns, over dense ones. */
  piecePenalty: 1e-3,
  /** For a lattice with no overlap left. Higher prefers those, which give patterns at once, over denser ones. */
  overlapFreeBonus: 3e-3,
  /** Lattices closer than this count as one. Higher keeps more variety, and fewer near-best ones. */
  minDifference: 3e-3,
  /** The lead over the best for which a lattice is legalized. Higher saves time, and loses small gains. */
  minGainToLegalize: 1e-3,
};

export const SLICE = {
  /** The longest lattice vector laid along the coil, in basis vectors. Longer gives more slants and longer pitches. */
  maxCoefficient: 5,
  /** Rows are laid out to this many times the width, of which `extraPieces` beyond those that fit are offered. */
  overfill: 1.1,
  /** More of either let compaction gain a piece more often, and most of those jam. */
  extraPieces: 3,
};

export const LATTICE_TASK = {
  /** Random units in one task. More find the densest sooner, and lengthen the task. */
  tries: 30,
  /** How much looser than the best a lattice may be. Higher keeps more that suit a width, and gives up later. */
  maxOfBest: 1.08,
  /** The same against the strip's best pattern. */
  maxOfTarget: 1.03,
  /** The longest slice for a small part, in radii. Longer allows more slants, with more pieces. */
  maxPitchInRadii: 5,
  /** The spread of the noise on a slice's estimate. Higher makes tasks try different slices, and worse ones. */
  noise: 0.012,
  /** Slices that are compacted, and their pieces in all. More find more patterns, and lengthen the task. */
  compactedSlices: 6,
  maxCompactedPieces: 120,
};
