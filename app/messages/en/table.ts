// Reading order and stock tables.
export default {
  noDrawing:
    'there is no drawing of {id:quoted}. Put a DXF file of that name beside the table, or name one in a column "File".',
} as const;
