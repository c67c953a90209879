import { parseArgs } from 'node:util';

export const HELP = `Shows the route table of a module that exports a truecast router.

Usage
  truecast routes FILE               list the routes in the order tried
  truecast explain FILE METHOD PATH  show what a request would run
  truecast check FILE                find unreachable and unguarded routes

Options
  --json         print JSON
  --export NAME  the export to use, if there are several routers
  -h, --help     print this

The module is imported, so its code runs. For TypeScript, install tsx and run
  NODE_OPTIONS="--import tsx" npx truecast routes app/routes.ts

Exit status: 0 if all is well, 1 if check has a warning, 2 for any other failure.
`;

const OPERANDS = { routes: ['FILE'], explain: ['FILE', 'METHOD', 'PATH'], check: ['FILE'] };
const OPTIONS = {
  json: { type: 'boolean' },
  export: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface Invocation {
  readonly command: keyof typeof OPERANDS;
  readonly file: string;
  readonly method: string;
  readonly target: string;
  readonly json: boolean;
  readonly exportName: string | undefined;
}

export function readArguments(args: string[]): Invocation | 'help' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  const [command, ...operands] = positionals;
  if (command === undefined) throw new Error(`Name a command.\n\n${HELP}`);
  if (!isCommand(command)) throw new Error(`There is no command "${command}". They are: routes, explain, check`);
  if (operands.length !== OPERANDS[command].length) {
    throw new Error(`Wrong number of arguments. Write: truecast ${command} ${OPERANDS[command].join(' ')}`);
  }
  const [file = '', method = '', target = ''] = operands;
  if (command === 'explain' && !/^\/|^\*$|:\/\//.test(target)) {
    throw new Error(`The path must start with a slash. Write: truecast explain ${file} GET /users/7`);
  }
  return { command, file, method, target, json: values.json ?? false, exportName: values.export };
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's second sentence is about file names that begin with a dash.
    throw new Error(`${(error as Error).message.split('. ')[0]}. See truecast --help`);
  }
}

function isCommand(word: string): word is Invocation['command'] {
  return Object.hasOwn(OPERANDS, word);
}
