// Reading files.
export default {} as const;
