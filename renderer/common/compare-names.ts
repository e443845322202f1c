/** Orders names as people expect: "part 2" before "part 10". */
export const compareNames = new Intl.Collator(undefined, { numeric: true }).compare;
