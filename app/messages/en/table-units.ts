// The units of a table's figures: what was guessed, and the question about gauges.
export default {
  remedy: {
    gauge: 'Name the metal in the grade, or give the thickness with its unit.',
    'gauge@cli': 'Choose the gauge for such rows with --column {answers:or}. Rows of a known metal keep their own.',
    'gauge@window': "Choose the gauge for such rows as the column's unit. Rows of a known metal keep their own.",
    noGauges: 'If the column holds no gauges, put its unit in the header.',
    'noGauges@cli': 'If the whole column is in millimetres, add --column {answers:or}.',
    'noGauges@window': 'If the whole column is in millimetres, choose mm.',
  },

  warning: {
    assumedUnitIn: '{column} names no unit in row {rows:few}. Only those figures were read as {unit}.',
    assumedPriceUnitIn: '{column} names no unit in row {rows:few}. Only those prices were read as per {unit}.',
    chosenGauge: 'the grade in row {rows:few} does not tell which gauge applies, so {column} was read there as {unit}.',
  },

  unit: {
    in: 'inches',
    ga: 'gauge numbers',
    'ga-steel': 'steel gauge',
    'ga-galvanized': 'galvanized gauge',
    'ga-stainless': 'stainless gauge',
    'ga-aluminium': 'aluminium gauge',
  },
} as const;
