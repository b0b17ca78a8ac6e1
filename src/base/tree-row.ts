/** One line of a tree that has been laid out as a list. */
export interface TreeRow {
  key: string | number;
  /** 0 for a root. */
  depth: number;
  /** Unset for a leaf. */
  expanded?: boolean;
}
