import { afterEach, expect, it } from 'vitest';
import { msg } from '../../app/messages/message';
import { language } from '../foundation/i18n';
import { refusalText } from './wording';

afterEach(() => void (language.value = 'en'));

it("words a coil's refusal in the window's language, and falls back on the stored English", () => {
  language.value = 'zh-CN';
  const refusal = 'Stored English.';
  expect(refusalText({ refusal, reason: msg('run.tooSmall', { part: 'a' }) })).toContain('零件 "a" 太小');
  expect(refusalText({ refusal })).toBe(refusal);
  expect(refusalText({ refusal, reason: { code: 'nesting.gone' } })).toBe(refusal);
  expect(refusalText({ refusal, reason: msg('violation.inRun', { run: 1, problem: { code: 'gone' } }) })).toBe(refusal);
  for (const params of [undefined, { part: {} }, { shortages: 3 }, { shortages: [null] }]) {
    for (const code of ['nesting.tooWide', 'nesting.stockShort']) {
      expect(refusalText({ refusal, reason: { code, params } })).toBe(refusal);
    }
  }
  expect(refusalText({})).toBe('在给定时间内未算到。');
});
