/** Where something is written. `file` is relative to the app's root, with `/`. Lines and columns count from 1. */
export interface SourcePlace {
  file: string;
  line: number;
  column: number;
}
