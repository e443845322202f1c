// Reading order and stock tables.
export default {} as const;
