// What joins other texts.
export default {
  verbatim: '{text}',
  sentences: '{items:sentences}',
  comma: ', ',
  or: ' or ',
  space: ' ',
  andMore: '{items:list} and {n} more',
  moreLines: 'And {n} more.',
} as const;
