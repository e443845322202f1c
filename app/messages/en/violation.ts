// What the verifiers find.
export default {} as const;
