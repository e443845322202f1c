// Why a typed number was not taken, in a field or after a flag.
export default {
  empty: 'Type a number.',
  notANumber: '{text:quoted} is not a number.',
  wrongUnit: '{unit:quoted} is not a unit for this value. Use {symbol}, or another unit of its kind.',
  noUnit: '{unit:quoted} does not belong here. Type the number alone.',
  decimalsOrThousands: '{text:quoted} may have decimals or thousands. Type {decimal} or {grouped}.',
  inchesOrMillimetres:
    '{text:quoted} may be in inches or in millimetres. Type {inches:quoted} or {millimetres:quoted}.',
  oneOrTwo: '{text:quoted} may be one number or two. Type {one:quoted} for one, or {two:quoted} for two.',
  whichUnit: 'The unit of {text:quoted} is unclear. Type {one} or {other}.',
  needWhole: 'Must be a whole number.',
  needPositive: 'Must be more than 0.',
  needZeroOrMore: 'Must be 0 or more.',
  needAtLeast: 'Must be {min} or more.',
  needAtMost: 'Must be {max} or less.',
  escape: 'Esc restores the old value.',
  held: '{label}: {fault}',
  notTaken: '{label} was not changed. {fault}',
  takenAs: '{label}: {text:quoted} was read as {value}.',
  readAs: '{text:quoted} was read as {value}.',
  readAsDespite: '{text:quoted} was read as {value}. {doubt}',
  ifYouMean: 'If you mean {other:quoted}, type that.',
} as const;
