// A stand-in for Mailchimp's list members, with the statuses, errors and connection limit of its Marketing API.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export const API_KEY = 'not-a-key-us19';
export const MEMBERS = '/3.0/lists/list7/members';

const hashOf = (email) => createHash('md5').update(email.toLowerCase()).digest('hex');

export function problem(res, status, title, detail, more = {}) {
  res.writeHead(status, { 'content-type': 'application/problem+json; charset=utf-8' });
  res.end(JSON.stringify({ type: 'about:blank', title, status, detail, instance: '', ...more }));
}

export async function startMailchimp() {
  const members = new Map();
  const standIn = {
    calls: [],
    mostConnections: 0,
    /** Answers the next calls in the list's place, but for a null. */
    faults: [],
    has: (email, status) => members.set(hashOf(email), { email_address: email, status }),
    member: (email) => members.get(hashOf(email)),
  };

  function write(method, url, { status_if_new, tags = [], ...fields }, res) {
    const email = fields.email_address;
    const known = standIn.member(email);
    if (url !== (method === 'PUT' ? `${MEMBERS}/${hashOf(email)}` : MEMBERS)) {
      return problem(res, 404, 'Resource Not Found', 'No such resource.');
    }
    if (email.endsWith('@example.com')) return problem(res, 400, 'Invalid Resource', `${email} looks fake or invalid.`);
    if (known?.status === 'forgotten') {
      return problem(res, 400, 'Forgotten Email Not Subscribed', `${email} was permanently deleted.`);
    }
    if (known && method === 'POST') return problem(res, 400, 'Member Exists', `${email} is already a list member.`);
    if (known?.status === 'unsubscribed' && fields.status === 'subscribed') {
      return problem(res, 400, 'Member In Compliance State', `${email} cannot be subscribed.`);
    }
    members.set(hashOf(email), { status: status_if_new, ...(known ?? { tags }), ...fields });
    res.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(standIn.member(email)));
  }

  function tag(url, { tags }, res) {
    const member = members.get(url.split('/').at(-2));
    if (!member) return problem(res, 404, 'Resource Not Found', 'No such resource.');
    member.tags = [...(member.tags ?? []), ...tags.filter(({ status }) => status === 'active').map(({ name }) => name)];
    res.writeHead(204).end();
  }

  let open = 0;
  const server = createServer(async (req, res) => {
    const { method, url, headers } = req;
    const body = await json(req);
    standIn.calls.push({ method, url, body });
    standIn.mostConnections = Math.max(standIn.mostConnections, ++open);
    const isOneTooMany = open > 10;
    await sleep(30);
    open--;
    const fault = standIn.faults.shift();
    if (headers.authorization !== `Basic ${btoa(`user:${API_KEY}`)}`) problem(res, 401, 'API Key Invalid', '');
    else if (isOneTooMany) problem(res, 429, 'Too Many Requests', 'The limit is 10 simultaneous connections.');
    else if (fault) fault(res);
    else if (method === 'POST' && url.endsWith('/tags')) tag(url, body, res);
    else write(method, url, body, res);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(standIn, { origin, stop: () => server.close().closeAllConnections() });
}
