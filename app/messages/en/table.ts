// Reading order and stock tables. Most of these follow the name of the file, or a row of it.
export default {
  needs: {
    order: 'It needs the columns Part (零件号) and Quantity (数量).',
    coils: 'It needs at least the column Width (宽度).',
  },
  empty: '{file} is empty. {needs}',
  noHeader: '{file} has no header that Coilnest knows. {needs} Its first row is {row:quoted}.',
  noRows: '{file} has a header but no rows. Add them below it.',
  tooManyRows: '{file} has more than the limit of {limit} rows. Split it.',
  openQuote: 'a quotation mark is not closed. Correct it.',
  sameColumns: '{column} and {other} mean the same. Rename or remove one.',
  extraCells: 'it has more cells than the header. Put a value that holds {delimiter:quoted} in quotation marks.',

  warning: {
    otherSheets: 'only the sheet {sheet:quoted} was read, not {others:few}.',
    unreadColumns: 'columns not read: {columns}.',
    skippedRows: 'taken for totals or notes and skipped: row {rows:few}.',
    hiddenRows: '{n} hidden or filtered {n|row|rows} read too.',
    blanks: '{column} is empty in row {rows:few}, which then matches any.',
    assumedUnit: '{column} names no unit, and was read as {unit}.',
    assumedPriceUnit: '{column} names no unit, and was read as per {unit}.',
    thousands: 'a mark before the last three digits of a quantity was read as a thousands separator.',
    addedUp: 'in more than one row, and added up: {ids:few}.',
    disagreement: 'length, mass and diameters disagree in row {rows:few}. The first of them that is given was used.',
  },

  // What a column is called where the table has no header for it.
  column: {
    id: '"id"',
    quantity: '"quantity"',
    thickness: '"Thickness"',
    width: '"Width"',
  },
  cell: '{value:quoted} under {column}',
  number: {
    notANumber: '{cell} is not a number. Write one, such as {example}.',
    unknownUnit: 'the unit {unit:quoted} of {cell} is unknown or ambiguous. Write a value such as {example}.',
    implausible: '{cell} cannot be right. Write a value, such as {example}.',
    ambiguousMark: '{cell} could mean {readings:or}. Write it without a thousands separator or three decimals.',
    ambiguousUnit: '{cell} could mean {readings:or}. Put the unit in the header.',
  },
  count: {
    notANumber: '{cell} is not a number. Write a whole number above 0.',
    unknownUnit: 'the unit {unit:quoted} of {cell} is unknown or ambiguous. Write a whole number above 0.',
    implausible: '{cell} cannot be right. Write a whole number above 0.',
  },

  order: {
    noName: 'the part has no name. Fill it in, or remove the row.',
    noQuantity: '{id:quoted} has no quantity. Fill it in, or remove the row.',
    badMirror: '{text:quoted} does not say whether the part may be mirrored. Write yes or no.',
    badAngles: '{text:quoted} is not a clear list of angles. Write "any", or angles such as 0 22.5 180.',
    conflict: '{id:quoted} is also in row {row}, with other details. Rename one, or make them agree.',
    noDrawing:
      'there is no drawing of {id:quoted}. Put a DXF file of that name beside the table, or name one in a column "File".',
  },

  coils: {
    noWidth: 'the coil has no width. Fill it in, or remove the row.',
    badSize: 'the size {size:quoted} is not that of a coil. Write thickness × width, such as 1.5×1250.',
    diameters: 'the outer diameter is less than the inner one. Swap them.',
    needsThickness: 'the length that remains cannot be worked out without the thickness. Add it.',
    needsInnerDiameter: 'the length that remains cannot be worked out without the inner diameter. Add it.',
    needsDensity: '{material:quoted} is not steel, so its mass gives no length. Add a column Density.',
    repeated: 'the coil {id:quoted} is also in row {row}. Rename one.',
  },
} as const;
