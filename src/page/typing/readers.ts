// The fields load these once a text box has the focus. A plain number or color does not need them.
export { readTypedColor } from './typed-color.js';
export { readNumber } from './typed-number.js';
