/** Options that only the drop-ins give a row. */
export interface RowState {
  /** It shows its value, and takes no input. */
  disabled?: boolean;
  /** Its group starts folded. */
  folded?: boolean;
}
