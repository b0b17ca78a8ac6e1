/** Bundlers replace `process.env.NODE_ENV`. In an unbundled page `process` is undefined and the read throws. */
declare const process: { env: { NODE_ENV?: string } };
