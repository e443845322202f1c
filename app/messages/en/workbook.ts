// Opening a workbook, before any of its cells is interpreted.
export default {
  unknown: '{file} is not a workbook that Coilnest reads, or has no visible sheet. Save it as XLSX or CSV.',
  encrypted: '{file} has a password. Save a copy without one.',
  damaged: '{file} is damaged or incomplete. Copy or save it again.',
  badXml: '{file} is damaged ({detail}). Save it again.',
  tooLarge: '{file} unpacks to more than the limit of {limit} MB. Save the one sheet as CSV.',
  tooManyCells: '{file} has more than the limit of {limit:count} cells. Save the one sheet as CSV.',
  noTable: '{file} is a web page or XML file without a table. Open it in a spreadsheet, and save it as XLSX or CSV.',
  unfinished: '{file} ends before its table does. Check that no rows are missing.',
} as const;
