/** What came of typed text: a value, perhaps with a word on how it was taken, or why there is none. */
export type Reading<Value> =
  | { value: Value; note?: string; problem?: undefined }
  | { value?: undefined; note?: undefined; problem: string };
