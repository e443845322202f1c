import { z } from 'zod';

/** Millimetres. */
export const MAX_GAP_TOLERANCE = 5;
/** Millimetres, for arcs that stand in for a spline, an ellipse or a dense polyline. */
export const FIT_TOLERANCE_RANGE = { min: 0.001, max: 1 };

const fitToleranceSchema = z.number().min(FIT_TOLERANCE_RANGE.min).max(FIT_TOLERANCE_RANGE.max);

export const drawingUnitSchema = z.enum(['mm', 'cm', 'm', 'inch', 'foot', 'pt', 'px']);

/** A list of these is a preset. */
export const roleRuleSchema = z.object({
  by: z.enum(['layer', 'colour', 'lineType', 'block']),
  name: z
    .string()
    .describe('In any case. A "*" at the end stands for any ending, and alone for all that no other rule names'),
  role: z.enum(['cut', 'mark', 'ignore']),
});

export const importOptionsSchema = z.object({
  units: drawingUnitSchema.optional().describe('Overrides the units that the drawing declares'),
  tolerance: z
    .number()
    .min(0)
    .max(MAX_GAP_TOLERANCE)
    .default(0.05)
    .describe('The widest gap that is closed, in millimetres'),
  curveTolerance: fitToleranceSchema
    .default(0.01)
    .describe('How far the arcs may lie from a spline or an ellipse, in millimetres'),
  refit: fitToleranceSchema.optional().describe('Refits dense polylines as arcs within this many millimetres'),
  roles: z.array(roleRuleSchema).default([]),
  frame: z.enum(['ignore', 'keep']).optional().describe('Whether a rectangle around everything is a frame or a part'),
});

const { tolerance, curveTolerance, roles } = importOptionsSchema.shape;

/** The same without defaults, so that a part's own options can be laid over those of its job. */
export const importOverridesSchema = importOptionsSchema.extend({
  tolerance: tolerance.unwrap().optional().describe(tolerance.description!),
  curveTolerance: curveTolerance.unwrap().optional().describe(curveTolerance.description!),
  roles: roles.unwrap().optional(),
});

export type DrawingUnit = z.infer<typeof drawingUnitSchema>;
export type RoleRule = z.infer<typeof roleRuleSchema>;
export type Role = RoleRule['role'];
export type ImportOptions = z.input<typeof importOptionsSchema>;
export type ImportSettings = z.infer<typeof importOptionsSchema>;
