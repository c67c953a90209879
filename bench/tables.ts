import { restEndpointMethods } from '@octokit/plugin-rest-endpoint-methods';

/** Patterns hold only literals and `:name`, which every peer takes. */
export interface Route {
  method: string;
  pattern: string;
}

export const TABLES = { small, github, tenfold };
export type TableName = keyof typeof TABLES;

function small(): Route[] {
  return `GET /, GET /about, GET /health, GET /search, POST /login, POST /logout, GET /users, POST /users, GET /users/me,
    GET /users/:id, PUT /users/:id, DELETE /users/:id, GET /users/:id/posts, GET /posts, POST /posts, GET /posts/:slug,
    GET /posts/:slug/comments, DELETE /posts/:slug/comments/:id, GET /blog/:year/:month/:slug, GET /settings/account/security`
    .split(/,\s+/)
    .map((line) => {
      const [method = '', pattern = ''] = line.split(' ');
      return { method, pattern };
    });
}

/** GitHub's REST API, specific routes first. Endpoints with two captures in a segment are left out. */
function github(): Route[] {
  const byShape = new Map<string, Route>();
  const defaults = ({ method, url }: { method: string; url: string }): object => {
    const pattern = url
      .replace(/\{\?.*/, '')
      .replace(/\{([^}]+)\}/g, (_, name: string) => `:${name.replaceAll('-', '_')}`);
    if (/^(\/(:\w+|[\w.-]*))+$/.test(pattern))
      byShape.set(`${pattern.replace(/:\w+/g, '~')} ${method}`, { method, pattern });
    return {};
  };
  // The plugin keeps its list to itself, but hands each endpoint to the client when that one is first read.
  for (const scope of Object.values(restEndpointMethods({ request: { defaults } } as never).rest)) Object.values(scope);
  // `~` sorts after every character of a literal.
  return [...byShape].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, route]) => route);
}

function tenfold(): Route[] {
  const routes = github();
  return Array.from({ length: 10 }).flatMap((_, version) =>
    routes.map(({ method, pattern }) => ({ method, pattern: `/v${version}${pattern === '/' ? '' : pattern}` })),
  );
}
