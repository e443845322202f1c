import { z } from 'zod';
import type { Message } from '../messages/message';

export const nameSchema = z.string().min(1);
export const positiveSchema = z.number().positive();
export const nonNegativeSchema = z.number().nonnegative();
export const countSchema = z.int().positive();

export const messageSchema = z.object({
  code: nameSchema,
  params: z.record(z.string(), z.unknown()).optional(),
}) as z.ZodType<Message>;

export const pointSchema = z.tuple([z.number(), z.number()]);
export const contourSchema = z.array(z.tuple([z.number(), z.number(), z.number().optional()])).min(2);
