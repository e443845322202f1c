// The published types would bring Node's into app/.
declare module 'papaparse' {
  interface PapaResult {
    data: string[][];
    errors: { code: string; row?: number }[];
  }
  const papaparse: { parse(text: string, config: { delimiter: string; newline: '\n'; preview?: number }): PapaResult };
  export default papaparse;
}
