/** The first nine of the DXF palette. Number 7 is black on paper and white on a dark screen. */
const NAMED = [
  ['red', '#ff0000'],
  ['yellow', '#ffff00'],
  ['green', '#00ff00'],
  ['cyan', '#00ffff'],
  ['blue', '#0000ff'],
  ['magenta', '#ff00ff'],
  ['black', '#000000'],
  ['grey', '#808080'],
  ['silver', '#c0c0c0'],
] as const;

/** The colour of an SVG shape that leaves no trace on the page. */
export const UNPAINTED = 'none';

export function isNamedColour(name: string): name is (typeof NAMED)[number][0] {
  return NAMED.some(([own]) => own === name);
}

/** The DXF palette has 24 hues in five shades, each pure and pale, and then six greys up to its last number. */
const PALETTE = { firstHue: 10, firstGrey: 250, last: 255 };
const HUE_SHADES = [1, 0.8, 0.6, 0.5, 0.3];
const GREY_SHADES = { darkest: 0.2, step: 0.16 };

/** The colour of a number of the palette, from HSV. */
function paletteSwatch(index: number): string {
  const hue = Math.floor(index / 10 - 1) / 4;
  const grey = index - PALETTE.firstGrey;
  const shade = grey >= 0 ? GREY_SHADES.darkest + grey * GREY_SHADES.step : HUE_SHADES[(index % 10) >> 1];
  const saturation = grey >= 0 ? 0 : index % 2 ? 0.5 : 1;
  const channels = [5, 3, 1].map((offset) => {
    const k = (offset + hue) % 6;
    return Math.round(255 * shade * (1 - saturation * Math.max(0, Math.min(k, 4 - k, 1))));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** One name for a colour however it is written, so that a preset serves DXF and SVG alike. */
export function colourOf(written: number | string): { colour: string; swatch?: string } {
  const text = String(written)
    .toLowerCase()
    .replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  const index = /^\d+$/.test(text) ? Number(text) : 0;
  const named = NAMED[index - 1] ?? NAMED.find(([name, swatch]) => name === text || swatch === text);
  if (named) return { colour: named[0], swatch: named[1] };
  if (index >= PALETTE.firstHue && index <= PALETTE.last) return { colour: text, swatch: paletteSwatch(index) };
  return { colour: text, swatch: /^#[\da-f]{6}$/.test(text) ? text : undefined };
}
