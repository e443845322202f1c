// Reading DXF and SVG.
export default {} as const;
