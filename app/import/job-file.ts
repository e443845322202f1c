import { z } from 'zod';
import { msg } from '../messages/message';
import { fieldName } from '../model/field-path';
import { contourSchema, countSchema, nameSchema } from '../model/fields';
import { jobSchema } from '../model/job';
import { parseJobFields } from '../model/parse';
import { refuse, type Warn } from '../model/parse-with';
import { partSchema } from '../model/part';
import { importOverridesSchema } from './options';

const filePartSchema = partSchema
  .extend({
    outline: contourSchema.optional(),
    file: nameSchema.optional().describe('A DXF, DWG or SVG drawing, relative to the job, in place of the contours'),
    index: countSchema.optional().describe("Which of the drawing's parts, from 1 for the largest"),
    import: importOverridesSchema.optional().describe('How the drawing is read'),
  })
  .meta({ oneOf: [{ required: ['outline'] }, { required: ['file'] }] });

/** A job as it is written in a file, where a part may name a drawing. */
export const jobFileSchema = jobSchema.extend({ parts: z.array(filePartSchema).min(1) });

const partialSchema = jobFileSchema.extend({
  parts: z.array(filePartSchema.partial({ quantity: true })).default([]),
  coils: z.array(jobSchema.shape.coils.element).default([]),
});

export type JobFile = z.infer<typeof partialSchema>;
export type FilePart = JobFile['parts'][number];

/** What a table has `supplied` may be missing from the file. */
export function parseJobFile(
  value: unknown,
  source: string,
  supplied: { order: boolean; coils: boolean },
  warn?: Warn,
): JobFile {
  const schema = jobFileSchema.extend({
    parts: (supplied.order ? partialSchema : jobFileSchema).shape.parts,
    coils: (supplied.coils ? partialSchema : jobFileSchema).shape.coils,
  });
  const job: JobFile = parseJobFields(schema, value, source, warn);
  const problems = job.parts.flatMap((part, i) => {
    if (part.file === undefined) {
      return part.outline ? [] : [msg('field.noContours', { field: fieldName(job, ['parts', i, 'outline']) })];
    }
    const hasContours = part.outline || part.holes.length > 0 || part.marks.length > 0;
    return hasContours ? [msg('field.fileAndContours', { field: fieldName(job, ['parts', i, 'file']) })] : [];
  });
  refuse(source, problems);
  return job;
}
