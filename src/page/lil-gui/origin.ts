/** What the page knows of where a controller's default comes from. The dev server finds the literal by it. */
export interface Origin {
  /** The stack of the call to `add`. */
  stack: string;
  property: string;
  /** Its label, if that is not the property. */
  name?: string | undefined;
  /** The object's own keys. */
  keys: string[];
  /** The object's class, unless it is a plain object or a list. */
  madeBy?: string | undefined;
  /** What the property held before any edit. For a color, that is `#rrggbb`. */
  initial?: unknown;
  /** For a color that is a list or an object. */
  rgbScale?: number | undefined;
  isColor?: boolean | undefined;
  /** Whether that color is held as `0xrrggbb`. */
  isNumber?: boolean | undefined;
  /** For a list of choices: the label and the value of each that a literal can hold. */
  choices?: [string, unknown][] | undefined;
}
