import { z } from 'zod';
import { coilSchema } from './coil';
import { messageSchema, nameSchema, positiveSchema } from './fields';
import { jobSchema } from './job';
import { partSchema } from './part';
import { planSchema } from './plan';
import type { NestResult } from './result';

export const JOB_EXTENSION = 'coilnest';
export const WORKBENCH_VERSION = 1;

const share = z.number().optional();

export const alternativeSchema = z.object({
  kind: z.enum(['one-up', 'two-up', 'opposed', 'mirrored', 'coil', 'separate', 'other']),
  plan: planSchema,
});

const resultSchema: z.ZodType<NestResult> = z.object({
  plan: planSchema,
  alternatives: z.array(alternativeSchema),
  coils: z.array(
    z.object({
      coil: nameSchema,
      utilization: share,
      length: z.number().optional(),
      refusal: z.string().optional(),
      reason: messageSchema.optional(),
    }),
  ),
  savings: z.object({ mixing: share, mirroring: share, freeRotation: share }),
  work: z.number(),
  seconds: z.number(),
  stopped: z.boolean(),
  rejections: z.number().optional(),
});

export const outcomeSchema = z.object({
  id: nameSchema.describe('Changes with the plan'),
  job: jobSchema.describe('The inputs as they were nested'),
  result: resultSchema,
  plan: planSchema.describe('The chosen plan, with any adjustments'),
});

export const workbenchSchema = z.object({
  version: z.literal(WORKBENCH_VERSION),
  id: nameSchema.describe('Ties the job to its release in the inventory'),
  stockCoils: z.array(nameSchema).default([]).describe("Which of the job's coils are the inventory's"),
  time: positiveSchema.default(10).describe('Seconds of search'),
  seed: z.int().nonnegative().optional(),
  outcome: outcomeSchema.optional(),
});

/** A job as the window saves it: a job file, which may still lack parts or coils, with one more field. */
export const savedJobSchema = jobSchema.extend({
  coils: z.array(coilSchema),
  parts: z.array(partSchema),
  workbench: workbenchSchema,
});

export type Outcome = z.infer<typeof outcomeSchema>;
export type Workbench = z.infer<typeof workbenchSchema>;
export type SavedJob = z.infer<typeof savedJobSchema>;
