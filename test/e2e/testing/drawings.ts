/** A DXF of straight lines through the points of each layer, with no header. */
export function dxf(layers) {
  const lines = Object.entries(layers).flatMap(([layer, points]) =>
    points
      .slice(1)
      .map(([x, y], i) => `0\nLINE\n8\n${layer}\n10\n${points[i][0]}\n20\n${points[i][1]}\n11\n${x}\n21\n${y}\n`),
  );
  return `0\nSECTION\n2\nENTITIES\n${lines.join('')}0\nENDSEC\n0\nEOF\n`;
}

export const square = (from, to) => [
  [from, from],
  [to, from],
  [to, to],
  [from, to],
  [from, from],
];
