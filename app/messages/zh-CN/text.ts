import type { Translation } from '../codes';
import type en from '../en/text';

export default {
  verbatim: '{text}',
  sentences: '{items:sentences}',
  comma: '、',
  or: '或',
  space: '',
  andMore: '{items:list}，另有 {n} 项',
  moreLines: '另有 {n} 项。',
} satisfies Translation<typeof en>;
