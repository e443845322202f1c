/** Red is left out: it means a violation. */
const HUES = [211, 40, 158, 268, 92, 322, 186, 62, 238, 128];

/** Further parts step round the same range of hues, in strides that keep neighbours far apart. */
const MORE_HUES = { from: 32, span: 298, stride: 113 };

/** The hue of a part, by its place in the job. */
export function partHue(index: number): number {
  return HUES[index] ?? MORE_HUES.from + ((index * MORE_HUES.stride) % MORE_HUES.span);
}
