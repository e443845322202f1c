import { expect, it } from 'vitest';
import { word } from '../messages/word';
import { fieldName } from './field-path';

const job = { parts: [{ id: 'tab' }] };

it.each([
  [['spacing', 'gap'], 'spacing.gap', 'spacing.gap (--gap)', '“Gap” (spacing.gap)'],
  [
    ['line', 'scrapLength'],
    'line.scrapLength',
    'line.scrapLength (--scrap-length)',
    '“Longest piece of scrap” (line.scrapLength)',
  ],
  [
    ['parts', 0, 'quantity'],
    'parts[0].quantity (id "tab")',
    'parts[0].quantity (id "tab")',
    '“Quantity” of "tab" (parts[0].quantity)',
  ],
])('names %j for the library, the command line and the window', (path, ...names) => {
  const named = (ui) => word(fieldName(job, path), { language: 'en', units: 'mm', ui });
  expect([undefined, 'cli', 'window'].map(named)).toEqual(names);
});
