// The report and the pictures.
export default {} as const;
