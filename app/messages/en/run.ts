// Warnings and refusals about a run's toolpath and picks.
export default {} as const;
