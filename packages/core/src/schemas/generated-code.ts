/** Collects functions for one schema as source text. V8 can optimise each access in those, as it cannot in a shared loop. */
export class GeneratedCode {
  private readonly functions: string[] = [];
  private readonly constants: unknown[] = [];

  /** Adds a function, and returns its name. */
  add(body: string, parameters = 'value'): string {
    return `part${this.functions.push(`function part${this.functions.length}(${parameters}) { ${body} }`) - 1}`;
  }

  /** Returns a name by which the code can use a value. */
  use(constant: unknown): string {
    if (!this.constants.includes(constant)) this.constants.push(constant);
    return `constant${this.constants.indexOf(constant)}`;
  }

  /** Returns a function of `value`, or undefined if Node runs with --disallow-code-generation-from-strings. */
  compile<Result>(expression: string): ((value: unknown) => Result) | undefined {
    const names = this.constants.map((_, at) => `constant${at}`);
    const source = `const [${names}] = constants; ${this.functions.join('\n')} return (value) => ${expression};`;
    try {
      return new Function('constants', source)(this.constants);
    } catch {
      return undefined;
    }
  }
}
