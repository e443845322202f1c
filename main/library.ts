// What `import ... from 'coilnest'` gives. Each export is a promise to keep, so there are few.
export { exportFiles, type ExportFile, type ExportOptions } from '../app/export/files';
export { InfeasibleError, InputError } from '../app/model/errors';
export type { Job, JobInput } from '../app/model/job';
export type { Part } from '../app/model/part';
export type { Plan } from '../app/model/plan';
export type { NestResult } from '../app/model/result';
export { writeExport } from './files/export/write';
export { parseJob, parsePlan } from './library/parse';
export { readJobFile, readPartsFile } from './library/read';
export { verifyPlan, type EnglishViolation as Violation } from './library/verify-plan';
export { nest, type SearchOptions } from './optimizer/search';
