// Reading files, their encodings and their JSON.
export default {
  at: '{place}: {problem}',
  all: '{problems:paragraphs}',
  place: {
    field: '{file}, {field}',
    character: '{file}, line {line}, column {column}',
    row: '{file}, row {row}',
    sheetRow: '{file}, sheet {sheet:quoted}, row {row}',
  },

  missing: 'Cannot read {path}: there is no such file. Check the path.',
  denied: 'Cannot read {path}: permission is denied. Check who may read it.',
  locked: 'Cannot read {path}: another program has it locked. Close it there.',
  folder: 'Cannot read {path}: it is a folder. Name a file.',
  special: 'Cannot read {path}: it is no file. Name a file.',
  failed: 'Cannot read {path}: the system reports {code}. Check the path and the drive.',
  tooLarge: 'it takes {size} MB, and the limit is {limit} MB. Save only what is needed in a new file.',
  empty: '{file} is empty. Copy or save the file again.',
  encoding: '{file} is not UTF-8 and was read as {encoding}. If {sample:quoted} is wrong, save the file as UTF-8.',
  brokenCharacters:
    '{file} was read as {encoding}, but has broken characters, the first in line {line}. Check the text around each �.',

  xml: {
    at: 'line {line}, column {column}: {problem}',
    unclosedTag: 'unclosed tag: {tag}',
    unexpectedClose: 'unexpected close tag',
    undefinedEntity: 'undefined entity',
    outsideRoot: 'text data outside of root node',
    malformed: 'the XML is not well formed',
  },

  // Each follows a place in the file.
  json: {
    repeatedField: 'the field {field:quoted} is given twice. Keep one.',
    endsEarly: 'the JSON ends too early. Copy or save the file again.',
    badText: 'this text is not closed, or holds a lone backslash. Write paths with / or \\\\.',
    comment: 'JSON has no comments. Remove this one.',
    trailingComma: 'JSON allows no comma before {bracket}. Remove it.',
    expected: {
      value: 'this is not valid JSON: {token:quoted} stands where a value is due. Correct it.',
      key: 'this is not valid JSON: {token:quoted} stands where a field name in double quotes is due. Correct it.',
      colon: 'this is not valid JSON: {token:quoted} stands where a colon is due. Correct it.',
      next: 'this is not valid JSON: {token:quoted} stands where a comma or a closing bracket is due. Correct it.',
    },
    badCharacter: 'this text holds a control character or a bad \\u escape. Correct it.',
    invalid: 'this is not valid JSON. Correct it.',
  },
} as const;
