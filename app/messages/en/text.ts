// What joins other texts.
export default {
  verbatim: '{text}',
  comma: ', ',
  or: ' or ',
  space: ' ',
  andMore: '{items:list} and {n} more',
  moreLines: 'And {n} more.',
} as const;
