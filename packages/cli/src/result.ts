/** What the command prints, and its exit status. */
export interface CommandResult {
  readonly text?: string;
  /** Messages to print on stderr. */
  readonly notes?: readonly string[];
  readonly status: number;
  readonly hasFailedToStart?: boolean;
}

export const EXIT_WARNING = 1;
export const EXIT_FAILURE = 2;
