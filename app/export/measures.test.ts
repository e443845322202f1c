import { describe, expect, it } from 'vitest';
import { costText, durationText, figureText, measureText } from './measures';

describe('figures as text', () => {
  it.each([
    [figureText(1234567.891, 1), '1,234,567.9'],
    [figureText(0.004567, 1), '0.00457'],
    [measureText(25.4, 'length', 'inch'), '1 in'],
    [measureText(undefined, 'mass', 'mm'), '–'],
    [costText(1200), '1,200.00'],
    [costText(0.04321), '0.0432'],
    [durationText(7190), '2 h 0 min'],
  ])('%s', (text, expected) => expect(text).toBe(expected));
});
