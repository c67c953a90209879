/** Builds the TypeError for a bad argument, so that all read alike: "A method must be a name…, but is 42". */
export function argumentError(subject: string, expected: string, actual: unknown, fix?: string): TypeError {
  return new TypeError(`${subject} must be ${expected}, but is ${describeValue(actual)}${fix ? `. ${fix}` : ''}`);
}

/** Throws if `options` is not an object or has an unknown key. A misspelt option would otherwise be ignored. */
export function checkOptionNames(subject: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) throw argumentError(subject, 'an object', options);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new TypeError(`${subject} have no "${unknown}". They are: ${known.join(', ')}`);
}

export function checkOption(name: string, value: unknown, isValid: boolean, expected: string): void {
  if (!isValid) throw argumentError(`The option ${name}`, expected, value);
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if (Array.isArray(value)) return value.length > 0 ? 'an array' : 'an empty array';
  if (value instanceof Promise) return 'a promise';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
