import { validateHeaderName, validateHeaderValue } from 'node:http';
import { parseArgs } from 'node:util';

export const HELP = `Inspects the routes of an Express or Koa app. FILE is the file that starts or exports the app.

Usage
  truecast audit FILE                request each route without credentials, and show which are open
  truecast routes FILE               list the routes in the order they are tried, and the guards
  truecast explain FILE METHOD PATH  show the middleware and the route that a request would run
  truecast check FILE                find mistakes, such as an unreachable route (use audit for missing auth)
  truecast openapi FILE              print the OpenAPI document

Options for audit
  --allow-writes     also send POST, PUT, PATCH and DELETE, whose middleware may change data
  --header HEADER    send a header, such as 'Authorization: Bearer …' (may be repeated)
  --param NAME=VALUE give a capture its value, such as id=7, in place of 1 (may be repeated)
  --login PATH       name the page for signing in, so that a redirect to it counts as shut
  --update PATH      write the open and unknown routes to this file, as the list of public routes
  --check PATH       fail if the open and unknown routes are not those in that list

Options for check
  --strict           fail for a notice too, and not only for a warning

Options for openapi
  --update PATH      write the document to this file, and keep what you added by hand
  --check PATH       fail if this file is out of date, and show the difference

Options for every command
  --allow-host NAME  let the app connect to this host or socket file, such as localhost (may be repeated)
  --verbose          show what the app prints
  --json             print JSON
  --export NAME      inspect only the app or router that FILE exports under this name
  --call NAME        call an exported function that returns the app (--call default for the default export)
  --timeout SECONDS  how long the app may take to start (default 30, or until it has been idle for 5)
  -v, --version      print the version
  -h, --help         print this help

Every command runs FILE, so your start-up code runs. With no FILE, it runs "main" from package.json.
audit also runs your middleware, but never a route's last handler. On a terminal, the command asks
before it lets the app connect to a host, and before it sends a request that may change data.
TypeScript needs tsx to be installed, or a Node that strips types. To use another loader, set it in
NODE_OPTIONS, as in NODE_OPTIONS="--import tsx" or NODE_OPTIONS="-r ts-node/register".

Exit status
  0  nothing was found
  1  audit found an open or unknown route, check has a warning, or --check or --strict failed
  2  any other failure, such as an app that does not start, or --check with routes that were not tried
`;

/** What each command takes after FILE. */
const OPERANDS = { audit: [], routes: [], explain: ['METHOD', 'PATH'], check: [], openapi: [] };
const OPTIONS = {
  json: { type: 'boolean' },
  export: { type: 'string' },
  call: { type: 'string' },
  check: { type: 'string' },
  update: { type: 'string' },
  header: { type: 'string', multiple: true },
  param: { type: 'string', multiple: true },
  login: { type: 'string', multiple: true },
  'allow-host': { type: 'string', multiple: true },
  'allow-writes': { type: 'boolean' },
  verbose: { type: 'boolean' },
  strict: { type: 'boolean' },
  timeout: { type: 'string' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Options that are valid with only some commands. */
const COMMANDS_OF_OPTION = {
  check: ['openapi', 'audit'],
  update: ['openapi', 'audit'],
  header: ['audit'],
  param: ['audit'],
  login: ['audit'],
  'allow-writes': ['audit'],
  strict: ['check'],
};

const DEFAULT_SECONDS = 30;

export interface CommandLine {
  readonly command: keyof typeof OPERANDS;
  /** Empty if no FILE was given. */
  readonly file: string;
  readonly method: string;
  readonly target: string;
  readonly json: boolean;
  readonly exportName: string | undefined;
  readonly factoryName: string | undefined;
  /** The stored OpenAPI document or list of public routes that `--check` reads, or that `--update` writes. */
  readonly checkFile: string | undefined;
  readonly updateFile: string | undefined;
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly params: readonly (readonly [name: string, value: string])[];
  readonly logins: readonly string[];
  readonly allowedHosts: readonly string[];
  readonly allowWrites: boolean;
  readonly verbose: boolean;
  readonly strict: boolean;
  readonly seconds: number;
  /** With `--timeout`, an app that does nothing for a while still gets the whole time to start. */
  readonly hasTimeout: boolean;
}

/** What the command prints to. `columns` is missing for a pipe or a file. */
export interface Output {
  readonly hasColour: boolean;
  readonly columns?: number | undefined;
}

/** The instructions for the child process that loads the app. */
export interface Job extends CommandLine {
  readonly output: Output;
  /** Whether to load the app's file as the main module, so that `require.main === module` is true in it. */
  readonly isMain: boolean;
  /** The main files of the app's own truecast packages, with core first. */
  readonly installed: readonly string[];
}

export function readArguments(args: string[]): CommandLine | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  // Headers come first. If one has lost its quotes, its value is among the positionals, which later errors print.
  const headers = (values.header ?? []).map(readHeader);
  const [command, ...operands] = positionals;
  if (command === undefined) throw new Error(`Name a command.\n\n${HELP}`);
  if (!isCommand(command))
    throw new Error(`There is no command "${command}". They are: ${Object.keys(OPERANDS).join(', ')}`);
  const [file = '', method = '', target = ''] = readOperands(command, operands);
  for (const [option, owners] of Object.entries(COMMANDS_OF_OPTION))
    if (option in values && !owners.includes(command))
      throw new Error(`--${option} goes with ${owners.join(' or ')}, and not with ${command}`);

  const { json = false, strict = false, check: checkFile, update: updateFile } = values;
  if (checkFile !== undefined && updateFile !== undefined) throw new Error('Use either --check or --update');
  const seconds = Number(values.timeout ?? DEFAULT_SECONDS);
  if (!(seconds > 0 && seconds <= 3600)) throw new Error('--timeout must be a number of seconds, up to 3600');
  return {
    command,
    file,
    method,
    target,
    json,
    exportName: values.export,
    factoryName: values.call,
    checkFile,
    updateFile,
    headers,
    params: (values.param ?? []).map(readParam),
    logins: (values.login ?? []).map(readLogin),
    allowedHosts: (values['allow-host'] ?? []).map(readHost),
    allowWrites: values['allow-writes'] ?? false,
    verbose: values.verbose ?? false,
    strict,
    seconds,
    hasTimeout: values.timeout !== undefined,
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

/** Returns FILE, which is empty if it was left out, and then the command's other operands. */
function readOperands(command: CommandLine['command'], given: readonly string[]): readonly string[] {
  const others = OPERANDS[command];
  const isComplete = command !== 'explain' || /^\/|^\*$|:\/\//.test(given.at(-1) ?? '');
  if (given.length === others.length && isComplete) return ['', ...given];
  if (given.length !== others.length + 1)
    throw new Error(`Wrong number of arguments. Write: truecast ${[command, 'FILE', ...others].join(' ')}`);
  if (!isComplete)
    throw new Error(`The path must start with a slash. Write: truecast explain ${given[0]} GET /users/7`);
  return given;
}

function readParam(text: string): [name: string, value: string] {
  const [, name, value] = /^:?([^=]+)=(.+)$/s.exec(text) ?? [];
  if (name && value) return [name, value];
  throw new Error(`--param takes a name and a value, as in --param id=7, and not "${text}"`);
}

function readLogin(text: string): string {
  if (/^(?:\/|https?:)/.test(text) && URL.canParse(text, 'http://localhost')) return text;
  throw new Error(`--login takes a path, as in --login /welcome, and not "${text}"`);
}

/** The error does not quote the text, since a URL may hold a password. */
function readHost(text: string): string {
  if (/^$|:\/\/|^(?:[^/\\:]+|\[.*\]):\d+$/.test(text))
    throw new Error(
      '--allow-host takes a name with no port, an address or a socket file, as in --allow-host localhost',
    );
  return text;
}

/** Splits `Name: value`. The error quotes neither, since either may be a secret. */
function readHeader(text: string, index: number): [name: string, value: string] {
  const [, name = '', value = ''] = /^\s*([^:]*):\s*(\S.*?)\s*$/s.exec(text) ?? [];
  try {
    validateHeaderName(name);
    validateHeaderValue(name, value);
    return [name, value];
  } catch {
    throw new Error(
      `--header number ${index + 1} is not a name, a colon and a value. Write it in quotes: --header 'Authorization: Bearer …'`,
    );
  }
}
