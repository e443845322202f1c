import { expect, test } from 'vitest';
import { checkChinese } from '../../app/import/testing/translation';
import { english } from '../../app/messages/word';
import { readBytes, readFailure } from './read-bytes';

test.each([
  ['ENOENT', /no such file/],
  ['EACCES', /permission is denied/],
  ['EBUSY', /has it locked/],
  ['EIO', /the system reports EIO/],
])("%s is told in our own words, not the system's", (code, text) => {
  const reason = readFailure('a.dxf', Object.assign(new Error('what the system said'), { code }));
  expect(english(reason)).toMatch(text);
  checkChinese(reason);
});

test('a folder is refused as such', async () => {
  await expect(readBytes('resources')).rejects.toThrow('Cannot read resources: it is a folder. Name a file.');
});
