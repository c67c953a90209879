import type { Captures } from '@truecast/core';

type Same<One, Other> = (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;
declare function gives<Pattern extends string, Expected>(proof: Same<Captures<Pattern>, Expected>): void;
type None = Record<never, never>;

gives<'/', None>(true);
gives<'/about/team', None>(true);
gives<'/books/\\:id/\\{x\\}/\\*', None>(true);
gives<'/books/:id\\:archive', { id: string }>(true);
gives<':id/{tab_2}', { id: string; tab_2: string }>(true);
gives<'/{year:\\d{4}}/:slug([a-z]{2}(?:x|\\)))/:last', { year: string; slug: string; last: string }>(true);
gives<'/{id:[^/}:]+}/{b:\\}:c}', { id: string; b: string }>(true);
gives<'/user/{id?}/{tab}', { id?: string; tab?: string }>(true);
gives<'/{id?:\\d+}/x/:tab(a|b)/:from-:to', { id?: string; tab?: string; from: string; to: string }>(true);
gives<'/:lang?/posts/:id', { lang?: string; id: string }>(true);
gives<'/:id(\\d+)?/:tab', { id?: string; tab: string }>(true);
gives<':name/:name', { name: string }>(true);
gives<':name?/:name', { name: string }>(true);
gives<'(?:index|a{2}|home\\.html)/:id', { id: string }>(true);
gives<'*', { remainingSegments: string }>(true);
gives<'/user/{id?}/*', { id?: string; remainingSegments: string }>(true);
gives<'/{lang?}/files/*:path', { lang?: string; path: string }>(true);
gives<'/*/edit/*.html/index.*', None>(true);
gives<'*/', None>(true);
gives<'/:file.:ext/', { file: string; ext: string }>(true);
gives<'/{id:\\d+}-{slug}', { id: string; slug: string }>(true);
gives<'/:a' | '/:b', { a: string } | { b: string }>(true);
gives<string, Record<string, string>>(true);
gives<`/a/${string}`, Record<string, string>>(true);

// @ts-expect-error: the proof can fail
gives<'/{id?}', { id: string }>(true);
