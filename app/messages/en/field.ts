// Faults in the fields of a job, a plan or a stored file.
export default {} as const;
