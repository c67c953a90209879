// The compiler's reading of a pattern. It looks only for names, and leaves finding faults to the parser.

/** What a pattern captures: `Captures<'/user/{id?}/:tab'>` is `{ id?: string; tab?: string }`. */
export type Captures<Pattern extends string> = Read<Pattern, 'remainingSegments'>;

/** What a group's prefix captures. Its closing `*` captures nothing. */
export type PrefixCaptures<Prefix extends string> = Read<Prefix, never>;

/** A record keyed by `string` or by a template with holes has no required key, which tells those from literals. */
type Read<Pattern extends string, BareRest extends string> = Pattern extends unknown
  ? Record<never, never> extends Record<Pattern, true>
    ? Record<string, string>
    : Segments<Pattern, never, never, false> extends [infer Required extends string, infer Optional extends string]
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

/** At the start of a segment. Plain ones are passed over whole. `Onward` is set once `{id?}` has been seen. */
type Segments<Text, Required, Optional, Onward> = Text extends '*'
  ? [Required | '*', Optional]
  : Text extends `*:${infer Name}`
    ? [Required | Name, Optional]
    : Text extends `${infer Segment}/${infer Rest}`
      ? Segment extends HasSyntax
        ? Parts<Text, Required, Optional, Onward, true>
        : Segments<Rest, Required, Optional, Onward>
      : Parts<Text, Required, Optional, Onward, true>;

type Parts<Text, Required, Optional, Onward, AtStart> = Text extends `${infer First}${infer Rest}`
  ? First extends '/'
    ? Segments<Rest, Required, Optional, Onward>
    : First extends ':' | '{'
      ? AfterCapture<Capture<First, Name<Rest>>, Required, Optional, Onward, AtStart>
      : Parts<
          First extends '(' ? Closed<Rest, '(', ')'> : First extends '\\' ? Tail<Rest> : Rest,
          Required,
          Optional,
          Onward,
          false
        >
  : [Required, Optional];

/** Gives the name, how it is optional, and the text after the capture. */
type Capture<Opener, Named> = Named extends [infer Name, infer Rest]
  ? Opener extends '{'
    ? [Name, Rest extends `?${string}` ? 'onward' : 'no', Closed<Rest, '{', '}'>]
    : (Rest extends `(${infer Constraint}` ? Closed<Constraint, '(', ')'> : Rest) extends infer After
      ? After extends `?${infer Later}`
        ? [Name, 'alone', Later]
        : [Name, 'no', After]
      : never
  : never;

type AfterCapture<Found, Required, Optional, Onward, AtStart> = Found extends [infer Name, infer How, infer Rest]
  ? How extends 'no'
    ? [Onward, AtStart, Rest] extends [true, true, '' | `/${string}`]
      ? Parts<Rest, Required, Optional | Name, Onward, false>
      : Parts<Rest, Required | Name, Optional, Onward, false>
    : Parts<Rest, Required, Optional | Name, How extends 'onward' ? true : Onward, false>
  : never;

type Name<Text, Found extends string = ''> = Text extends `${infer First extends NameCharacter}${infer Rest}`
  ? Name<Rest, `${Found}${First}`>
  : [Found, Text];

type Tail<Text> = Text extends `${string}${infer Rest}` ? Rest : '';

/** The text after the bracket that closes an expression. */
type Closed<Text, Open, Close, Depth extends unknown[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends Close
    ? Depth extends [unknown, ...infer Outer]
      ? Closed<Rest, Open, Close, Outer>
      : Rest
    : Closed<
        First extends '\\' ? Tail<Rest> : First extends '[' ? AfterClass<Rest> : Rest,
        Open,
        Close,
        First extends Open ? [unknown, ...Depth] : Depth
      >
  : '';

type AfterClass<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends ']'
    ? Rest
    : AfterClass<First extends '\\' ? Tail<Rest> : Rest>
  : '';
