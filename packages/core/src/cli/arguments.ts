import { parseArgs } from 'node:util';

export const HELP = `Shows the routes of the Express or Koa app that a file makes as it starts.

Usage
  truecast routes FILE               list the routes in the order tried, and the guards
  truecast explain FILE METHOD PATH  show what a request would run
  truecast check FILE                find unreachable and unguarded routes
  truecast openapi FILE              print the OpenAPI document

Options
  --json             print JSON
  --without NAME     with routes, list those that are reached without this middleware
  --strict           with check, exit with 1 for a notice too
  --check JSON       with openapi, show how a stored document differs
  --update JSON      with openapi, write that document anew, and keep its info and servers
  --export NAME      look at one exported app or router alone
  --call NAME        call an exported function that makes the app (default for a default export)
  --timeout SECONDS  how long the app has to start (default 30)
  -v, --version      print the version
  -h, --help         print this

The file is run, so its code runs. TypeScript needs tsx to be installed, or a Node that strips types.
A loader that is given as in NODE_OPTIONS="--import tsx" is used in their place.

Exit status: 0 if all is well, 1 for a warning of check or a stale document, 2 for any other failure.
`;

const OPERANDS = { routes: ['FILE'], explain: ['FILE', 'METHOD', 'PATH'], check: ['FILE'], openapi: ['FILE'] };
const OPTIONS = {
  json: { type: 'boolean' },
  export: { type: 'string' },
  call: { type: 'string' },
  check: { type: 'string' },
  update: { type: 'string' },
  without: { type: 'string' },
  strict: { type: 'boolean' },
  timeout: { type: 'string', default: '30' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Options that are valid with only one command: `--strict` needs `check`, for example. */
const COMMAND_OF_OPTION = { check: 'openapi', update: 'openapi', without: 'routes', strict: 'check' } as const;

export interface CommandLine {
  readonly command: keyof typeof OPERANDS;
  readonly file: string;
  readonly method: string;
  readonly target: string;
  readonly json: boolean;
  readonly exportName: string | undefined;
  readonly factoryName: string | undefined;
  /** The stored OpenAPI file that `--check` compares against, or that `--update` writes. */
  readonly checkFile: string | undefined;
  readonly updateFile: string | undefined;
  readonly without: string | undefined;
  readonly strict: boolean;
  readonly seconds: number;
}

/** The instructions for the child process that loads the app. */
export interface Job extends CommandLine {
  readonly hasColour: boolean;
  /** Whether to load the app's file as the main module, so that `require.main === module` is true in it. */
  readonly isMain: boolean;
}

export function readArguments(args: string[]): CommandLine | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [command, ...operands] = positionals;
  if (command === undefined) throw new Error(`Name a command.\n\n${HELP}`);
  if (!isCommand(command))
    throw new Error(`There is no command "${command}". They are: ${Object.keys(OPERANDS).join(', ')}`);
  if (operands.length !== OPERANDS[command].length) {
    throw new Error(`Wrong number of arguments. Write: truecast ${command} ${OPERANDS[command].join(' ')}`);
  }
  const [file = '', method = '', target = ''] = operands;
  if (command === 'explain' && !/^\/|^\*$|:\/\//.test(target)) {
    throw new Error(`The path must start with a slash. Write: truecast explain ${file} GET /users/7`);
  }
  for (const [option, owner] of Object.entries(COMMAND_OF_OPTION))
    if (option in values && command !== owner)
      throw new Error(`--${option} goes with ${owner}, and not with ${command}`);
  const {
    json = false,
    strict = false,
    export: exportName,
    call: factoryName,
    check: checkFile,
    update: updateFile,
    without,
  } = values;
  if (checkFile !== undefined && updateFile !== undefined) throw new Error('Give either --check or --update');
  const seconds = Number(values.timeout);
  if (!(seconds > 0 && seconds <= 3600)) throw new Error('--timeout must be a number of seconds, up to 3600');
  return {
    command,
    file,
    method,
    target,
    json,
    exportName,
    factoryName,
    checkFile,
    updateFile,
    without,
    strict,
    seconds,
  };
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Keep only the first sentence of Node's error. The second is advice on file names that begin with a dash.
    throw new Error(`${(error as Error).message.split('. ')[0]}. See truecast --help`);
  }
}

function isCommand(word: string): word is CommandLine['command'] {
  return Object.hasOwn(OPERANDS, word);
}
