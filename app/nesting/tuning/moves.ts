// The moves of basin hopping. Pairs of numbers are ranges to draw from.

/** How often each move is drawn. Raising one takes tries from all the others. */
export const MOVE_WEIGHTS = {
  reorient: 2,
  relocate: 0.5,
  rebuild: 2,
  shake: 1,
  shear: 1,
  flip: 1,
  swap: 3,
  add: 2.5,
  remove: 1.5,
  replace: 3,
  fill: 3,
  crossover: 2.5,
  /** For each piece. */
  shrink: 0.2,
};

/** Finding a place for one more piece. More samples and steps find better places, and leave time for fewer moves. */
export const INSERTION = {
  /** Places tried. */
  sites: 3,
  /** Random points for each of them, besides one for each piece. */
  voidSamples: 12,
  /** The factor on that number in the search for the largest void. */
  largestVoidFactor: 3,
  /** Further points about the best. */
  refineSamples: 6,
  /** Poses tried at each place. */
  poseSamples: 10,
  /** Gradient steps for the best of them. */
  slides: 6,
  /** The spread of the further points, in clearances. Higher reaches a void's middle sooner, and overshoots more. */
  refineSpread: 0.6,
  /** The spread about a given place, in radii. Higher explores more, and keeps less of what fitted. */
  nearSpread: 0.15,
  /** The chance to copy another piece's angle, and then to align an edge. Higher is more regular, and less varied. */
  copyAngleChance: 0.4,
  alignEdgeChance: 0.25,
  /** Angles with a cosine above this are the same pose. Higher allows smaller changes, which often fall back. */
  samePoseCosine: 0.9,
  /** The noise on area in the order of insertion. Wider varies the results, and leaves large parts for last. */
  orderNoise: [0.7, 1.3],
};

/** Which piece a move starts from. */
export const PIECE_CHOICE = {
  /** With fewer pieces, any will do. Higher saves the search for voids, and aims fewer moves. */
  minPiecesToAim: 6,
  /** The chance of any piece all the same. The same trade. */
  anyChance: 0.5,
  /** Pieces by the void to choose from. More vary the move, and aim it less. */
  voidNeighbours: 3,
};

/** For the sizes of these moves, larger escapes deeper basins, and is accepted less often. */
export const REARRANGE = {
  rebuiltPieces: [2, 3],
  shakenPieces: [3, 10],
  /** In radii and in radians. */
  shakeStrength: [0.05, 0.3],
  flippedPieces: [1, 4],
  /** The chance that a flip takes a whole side of the strip. */
  flipSideChance: 0.4,
};

export const CHANGE_COUNTS = {
  /** The room made for an added piece, over its area. More jams less, and takes longer to close. */
  roomFactor: [0.7, 1.3],
  /** The power on price per area in the choice of a part. Higher is greedier, and less varied. */
  pricePower: 3,
  /** The chance that the replace move takes out one piece and not two. Higher is accepted more, and gains less. */
  onePieceChance: 0.7,
  /** The pieces put in, and their area over that taken out. More can gain more, and jam more often. */
  maxAddedPieces: 4,
  maxAddedArea: 1.15,
  /** How much larger than a void a part's largest inner disc may be. The same trade. */
  maxVoidOverfill: 1.4,
};

export const CROSSOVER = {
  /** The chance of a partner, and not a shifted copy of itself. Higher mixes more, and repeats good parts less. */
  partnerChance: 0.85,
  /** The chance to join across the strip, and not along it. Higher finds more bands, and fewer long pitches. */
  acrossChance: 0.7,
  /** The chance that both may repeat to a common pitch. Higher joins unlike pitches, in large, slow candidates. */
  longChance: 0.15,
  /** The share by which the pitches may differ. Higher joins more pairs, and distorts the partner more. */
  maxPitchMismatch: 0.15,
  /** Across: the share of the area that is kept. Wider allows thin bands, which change little. */
  keptArea: [0.15, 0.85],
  /** Across: the child's area over the parent's. Higher can gain a row, and jams more often. */
  childArea: [0.97, 1.05],
  /** Along: the shares of the two pitches that are joined. Higher keeps more intact, in larger candidates. */
  keptLength: [0.4, 1],
  takenLength: [0.3, 1],
};
