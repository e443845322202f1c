// The command line.
export default {} as const;
