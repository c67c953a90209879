import type { CaptureValues } from '../matching/segment-reader.js';
import { type Form, namesOf } from '../table/entry.js';

/** The route that a request is labelled by. */
export interface Label {
  /** With the prefixes of its mounts. */
  readonly pattern: string;
  readonly name: string | undefined;
}

/** The values that a host's fields show to a step. */
export class View {
  constructor(
    /** The entry's pattern, or null for a group that runs with no entry chosen. */
    readonly form: Form | null,
    /** Null leaves the captures and the label as they are, and shows the params alone. */
    readonly captures: CaptureValues | null,
    readonly params: CaptureValues,
    /** The route that is chosen, or else the last one that ran. */
    readonly label: Label | null,
    /** With no label, the prefix that the step was declared for. */
    readonly prefix: string,
    readonly isForGroup: boolean = false,
  ) {}

  /** What stands for the pattern among the captures, unless that is the name of one, be it an absent optional. */
  get path(): string | undefined {
    const { form, captures } = this;
    if (
      captures !== null &&
      captures.path !== undefined &&
      Object.prototype.propertyIsEnumerable.call(captures, 'path')
    )
      return undefined;
    if (form?.text.includes('path') && namesOf(form).includes('path')) return undefined;
    return this.label?.pattern ?? this.prefix;
  }

  /** The view for a group whose prefix captures more than the entry does, or has no route behind it. */
  withPrefix(captures: CaptureValues | null, label: Label | null, prefix: string): View {
    const all = { ...this.captures, ...captures };
    return new View(this.form, all, { ...this.params, ...captures }, label, prefix, true);
  }

  /** Takes over what middleware wrote to a view made by `withPrefix(captures)`. */
  adopt(view: View, captures: CaptureValues | null): void {
    for (const field of ['captures', 'params'] as const) {
      const own = this[field] ?? {};
      for (const [name, value] of Object.entries(view[field] ?? {})) if (value !== captures?.[name]) own[name] = value;
    }
  }
}
