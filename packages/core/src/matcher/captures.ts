// Parses a pattern at the type level, to type its captures. Syntax errors are left to the runtime parser.

/** The parameters that a pattern captures: `Captures<'/user/{id?}/:tab'>` is `{ id?: string; tab?: string }`. */
export type Captures<Pattern extends string> = CapturesIn<Pattern, 'remainingSegments'>;

/** The parameters that a prefix captures. Unlike in a route, the final `*` of `/org/:id/*` captures nothing. */
export type PrefixCaptures<Prefix extends string> = CapturesIn<Prefix, never>;

/**
 * The captures of a pattern. If its type is not a literal but `string` or `/a/${string}`, it may capture any name. Such
 * a type is detected by `Record<Pattern, true>` having no required key. `BareRest` is the name that a final `*` is
 * captured under, or `never` for none.
 */
type CapturesIn<Pattern extends string, BareRest extends string> = Pattern extends unknown
  ? Record<never, never> extends Record<Pattern, true>
    ? Record<string, string>
    : ScanSegments<Pattern, never, never, false> extends [infer Required extends string, infer Optional extends string]
      ? Flat<
          { [Name in Required extends '*' ? BareRest : Required]: string } & {
            [Name in Exclude<Optional, Required>]?: string;
          }
        >
      : never
  : never;

type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;
type NameCharacter = Letter | Uppercase<Letter> | Characters<'0123456789_'>;
type HasSyntax = `${string}${':' | '{' | '(' | '\\'}${string}`;

/**
 * Collects the required and the optional capture names in `Text`, which starts at a segment. A literal segment is
 * skipped in one step. `LaterOptional` is true after `{id?}`, which makes later captures optional too.
 */
type ScanSegments<Text, Required, Optional, LaterOptional> = Text extends '*'
  ? [Required | '*', Optional]
  : Text extends `*:${infer Name}`
    ? [Required | Name, Optional]
    : Text extends `${infer Segment}/${infer Rest}`
      ? Segment extends HasSyntax
        ? ScanParts<Text, Required, Optional, LaterOptional, true>
        : ScanSegments<Rest, Required, Optional, LaterOptional>
      : ScanParts<Text, Required, Optional, LaterOptional, true>;

type ScanParts<Text, Required, Optional, LaterOptional, AtStart> = Text extends `${infer First}${infer Rest}`
  ? First extends '/'
    ? ScanSegments<Rest, Required, Optional, LaterOptional>
    : First extends ':' | '{'
      ? AfterCapture<ScanCapture<First, ScanName<Rest>>, Required, Optional, LaterOptional, AtStart>
      : ScanParts<
          First extends '(' ? AfterClosingBracket<Rest, '(', ')'> : First extends '\\' ? DropFirst<Rest> : Rest,
          Required,
          Optional,
          LaterOptional,
          false
        >
  : [Required, Optional];

/** Parses one capture, such as `:id(\d+)?`, into `[its name, whether and how it is optional, the text after it]`. */
type ScanCapture<Opener, Named> = Named extends [infer Name, infer Rest]
  ? Opener extends '{'
    ? [Name, Rest extends `?${string}` ? 'onward' : 'no', AfterClosingBracket<Rest, '{', '}'>]
    : (Rest extends `(${infer Constraint}` ? AfterClosingBracket<Constraint, '(', ')'> : Rest) extends infer After
      ? After extends `?${infer Later}`
        ? [Name, 'alone', Later]
        : [Name, 'no', After]
      : never
  : never;

type AfterCapture<Found, Required, Optional, LaterOptional, AtStart> = Found extends [infer Name, infer How, infer Rest]
  ? How extends 'no'
    ? [LaterOptional, AtStart, Rest] extends [true, true, '' | `/${string}`]
      ? ScanParts<Rest, Required, Optional | Name, LaterOptional, false>
      : ScanParts<Rest, Required | Name, Optional, LaterOptional, false>
    : ScanParts<Rest, Required, Optional | Name, How extends 'onward' ? true : LaterOptional, false>
  : never;

type ScanName<Text, Found extends string = ''> = Text extends `${infer First extends NameCharacter}${infer Rest}`
  ? ScanName<Rest, `${Found}${First}`>
  : [Found, Text];

type DropFirst<Text> = Text extends `${string}${infer Rest}` ? Rest : '';

/** The text after the bracket that closes a constraint: for `\d+)/edit` it is `/edit`. */
type AfterClosingBracket<Text, Open, Close, Depth extends unknown[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends Close
    ? Depth extends [unknown, ...infer Outer]
      ? AfterClosingBracket<Rest, Open, Close, Outer>
      : Rest
    : AfterClosingBracket<
        First extends '\\' ? DropFirst<Rest> : First extends '[' ? AfterClass<Rest> : Rest,
        Open,
        Close,
        First extends Open ? [unknown, ...Depth] : Depth
      >
  : '';

type AfterClass<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends ']'
    ? Rest
    : AfterClass<First extends '\\' ? DropFirst<Rest> : Rest>
  : '';
