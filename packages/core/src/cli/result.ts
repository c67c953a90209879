/** What the command prints, and its exit status. */
export interface Result {
  readonly text?: string;
  /** For stderr. */
  readonly notes?: readonly string[];
  readonly status: number;
}

export const WARNED = 1;
export const FAILED = 2;
