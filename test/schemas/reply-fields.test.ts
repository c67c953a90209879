// One table of what `reply` lets out, for every library, and then the cases that only one library can write.

import { type as type3 } from 'arktype';
import { type as type2 } from 'arktype2';
import Decimal from 'decimal.js';
import * as Effect4 from 'effect/Schema';
import * as Effect3 from 'effect3/Schema';
import Joi from 'joi';
import Joi17 from 'joi17';
import Joi180 from 'joi180';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { expressHosts, hosts, listen } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { custom, kits, withKit } from './kits.ts';
import { ID, mongooseAccount, SECRET, sequelizeUser } from './records.ts';

const ROW = Object.freeze({ name: 'Ann', hash: SECRET });
const ANN = { name: 'Ann' };
const SHOWN = { id: 1, name: 'Ann', age: 30 };
const EPOCH = '1970-01-01T00:00:00.000Z';

class Entity {
  name = 'Ann';
  hash = SECRET;
}

class HidingEntity extends Entity {
  toJSON() {
    return { name: this.name, kind: 'person' };
  }
}

const user = ({ object, text }) => object({ name: text });
const field = (build) => (kit) => kit.object({ it: build(kit) });
const cannotTell = /^The 200 reply of GET \/ cannot be sent: the field it.* cannot tell which of its fields.*"unknown"/;
const notSure = /fits several members of a union, which name different fields/;

/** A name, a schema, the body, and what is sent. A RegExp stands for an error with that message. */
const CASES = [
  ['an extra field', user, ROW, ANN],
  ['a list', (kit) => kit.list(user(kit)), [ROW], [ANN]],
  ['a record', (kit) => kit.record(user(kit)), { a: ROW }, { a: ANN }],
  ['a nullable object', field((kit) => kit.nullable(user(kit))), { it: ROW }, { it: ANN }],
  ['a lazy schema', field((kit) => kit.lazy(() => user(kit))), { it: ROW }, { it: ANN }],
  ['a checked object', (kit) => kit.check(user(kit), () => true), ROW, ANN],
  [
    'an intersection',
    (kit) => kit.both(user(kit), kit.object({ id: kit.number })),
    { ...ROW, id: 1 },
    { ...ANN, id: 1 },
  ],
  [
    'each place of a tuple',
    (kit) => kit.tuple(user(kit), kit.object({ hash: kit.text })),
    [ROW, { ...ROW, hash: 'b' }],
    [ANN, { hash: 'b' }],
  ],
  ['a union with no tag', (kit) => kit.union(kit.object({ id: kit.number, hash: kit.text }), user(kit)), ROW, ANN],
  [
    'the other member of that union',
    (kit) => kit.union(kit.object({ id: kit.number, hash: kit.text }), user(kit)),
    { id: 1, hash: 'b', more: SECRET },
    { id: 1, hash: 'b' },
  ],
  [
    'a union that a check decides',
    (kit) =>
      kit.union(
        kit.object({ name: kit.check(kit.text, (name) => name === 'Bob'), hash: kit.text }),
        kit.object({ name: kit.text, id: kit.number }),
      ),
    { ...ROW, id: 1 },
    { ...ANN, id: 1 },
  ],
  [
    'a union of lists',
    (kit) => kit.union(kit.list(kit.object({ id: kit.number, hash: kit.text })), kit.list(user(kit))),
    [ROW],
    [ANN],
  ],
  ['a transform that returns its input', (kit) => kit.transform(user(kit), (own) => own), ROW, ANN],
  [
    'what a transform is given and returns',
    field((kit) => kit.transform(user(kit), (own) => ({ keys: Object.keys(own) }))),
    { it: ROW },
    { it: { keys: ['name'] } },
  ],
  ['an instance', user, new HidingEntity(), ANN],
  ['a Sequelize record', (kit) => kit.list(user(kit)), () => [sequelizeUser()], [ANN]],

  ['an open object', (kit) => kit.open({ name: kit.text }), { ...ANN, more: { a: 1 } }, { ...ANN, more: { a: 1 } }],
  [
    'an open object, on a Sequelize record',
    field((kit) => kit.open({ name: kit.text })),
    () => ({ it: sequelizeUser() }),
    { it: SHOWN },
  ],
  ['an open object, on an instance with toJSON', (kit) => kit.open({}), new HidingEntity(), { ...ANN, kind: 'person' }],
  [
    'an open member of a union',
    (kit) => kit.union(kit.object({ hash: kit.number }), kit.open({ name: kit.text })),
    sequelizeUser,
    SHOWN,
  ],
  [
    'a record of anything, on a Sequelize record',
    (kit) => kit.record(kit.any),
    () => ({ a: sequelizeUser() }),
    { a: SHOWN },
  ],
  ['anything', field(({ any }) => any), () => ({ it: [sequelizeUser()], hash: SECRET }), { it: [SHOWN] }],
  [
    "anything that the parent's toJSON hides",
    ({ object, any }) => object({ settings: any }),
    () => sequelizeUser({ settings: { key: SECRET, dark: true } }),
    { settings: { dark: true } },
  ],
  [
    "an open object that the parent's toJSON hides",
    ({ object, open }) => object({ settings: open({}) }),
    () => sequelizeUser({ settings: { key: SECRET, dark: true } }),
    { settings: { dark: true } },
  ],
  ['a key named __proto__', ({ any }) => any, JSON.parse('{"__proto__":{"a":1}}'), JSON.parse('{"__proto__":{"a":1}}')],

  [
    'a Mongoose document',
    ({ object, text, list, instant }) => object({ _id: text, name: text, friends: list(text), since: instant }),
    mongooseAccount,
    { _id: ID, name: 'Ann', friends: [ID], since: EPOCH },
  ],
  [
    'an open object, on a Mongoose document',
    ({ open, text }) => open({ _id: text }),
    mongooseAccount,
    { _id: ID, name: 'Ann', friends: [ID], since: EPOCH, scores: { a: 1 } },
  ],
  ['a Date for a string', field(({ text }) => text), { it: new Date(0) }, { it: EPOCH }],
  ['a decimal for a string', field(({ text }) => text), { it: new Decimal('0.1') }, { it: '0.1' }],
  ['a decimal for a number', field(({ number }) => number), { it: new Decimal('0.1') }, { it: 0.1 }],
  [
    'an id in a member of a union',
    (kit) => kit.union(kit.object({ id: kit.number }), kit.object({ _id: kit.text })),
    mongooseAccount,
    { _id: ID },
  ],

  ['a Set', field((kit) => kit.set(user(kit))), { it: new Set([ROW]) }, { it: [ANN] }],
  ['a Map', field((kit) => kit.map(user(kit))), { it: new Map([['a', ROW]]) }, { it: { a: ANN } }],
  ['a Map for an object', ({ object, text }) => object({}, { name: text }), new Map(Object.entries(ROW)), ANN],
  ['a union with anything', (kit) => kit.union(kit.object({ name: kit.number }), kit.any), sequelizeUser, SHOWN],
  ['a Set for a list', field((kit) => kit.list(user(kit))), { it: new Set([ROW]) }, { it: [ANN] }],
  ['a Set and a Map in anything', field(({ any }) => any), { it: new Map([['a', new Set([1])]]) }, { it: { a: [1] } }],
  ['an instance of Set', field(({ instance }) => instance(Set)), { it: new Set(['a']) }, { it: ['a'] }],
  [
    'an instance that has no fields in JSON',
    field(({ instance }) => instance(URL)),
    { it: new URL('http://a/') },
    { it: 'http://a/' },
  ],
  [
    'an instance for a transform',
    (kit) => kit.transform(kit.instance(Entity), ({ name }) => ({ name })),
    new Entity(),
    ANN,
  ],

  [
    'a bigint',
    field((kit) => kit.list(kit.bigint)),
    { it: [1n] },
    /^The 200 reply of GET \/ .* the field it.0 is a bigint.*Convert/,
  ],
  ['a bigint in anything', field(({ any }) => any), { it: { id: 1n } }, /the field it.id is a bigint/],
  [
    'a Map with other keys',
    field(({ any }) => any),
    { it: new Map([[ROW, 1]]) },
    /the field it is a Map with a key that is not/,
  ],
  ['a promise', field(({ any }) => any), { it: [Promise.resolve(1)] }, /the field it.0 is a promise/],
  ['a promise for an object', ({ object, text }) => object({}, { name: text }), Promise.resolve(ROW), /is a promise/],
  ['a file in JSON', field(({ any }) => any), { it: new Blob(['a']) }, /the field it is a file/],
  ['Infinity', field(({ number }) => number), { it: Infinity }, /\bit\b/],
  [
    'a circle',
    field(({ any }) => any),
    () => ({ it: ((own) => Object.assign(own, { own }))({}) }),
    /it.own.own.* is circular/,
  ],
  ['an instance with fields', field(({ instance }) => instance(Entity)), { it: new Entity() }, cannotTell],
  ['such an instance in a Set', field(({ instance }) => instance(Set)), { it: new Set([ROW]) }, cannotTell],
  [
    'such an instance in a union',
    field((kit) => kit.union(kit.instance(Entity), kit.object({ id: kit.number }))),
    { it: new Entity() },
    cannotTell,
  ],
  [
    'such an instance out of a transform',
    (kit) => kit.transform(kit.instance(Entity), (it) => ({ it })),
    new Entity(),
    cannotTell,
  ],
  [
    'bytes for an object',
    (kit) => kit.object({}, { name: kit.text }),
    Buffer.from(SECRET),
    /is bytes or a stream, but its schema/,
  ],
];

async function expectReply(host, schema, body, expected) {
  const failures = [];
  const reply = (subject) =>
    (host.express ? subject.res : subject).reply(200, typeof body === 'function' ? body() : body);
  const router = host.router().get('/', { responses: { 200: schema } }, reply);
  const answer = await ask(host.listener([router], failures), 'GET', '/');
  expect(answer.body).not.toContain(SECRET);
  const messages = failures.map(({ error }) => error.message);
  if (expected instanceof RegExp) expect([answer.status, messages]).toEqual([500, [expect.stringMatching(expected)]]);
  else expect(messages[0] ?? JSON.parse(answer.body)).toEqual(expected);
}

describe.each([hosts[0], hosts[2]])('on $name', (host) => {
  describe.for(kits)('with $library', (kit) => {
    test.for(CASES)('%s', ([, build, body, expected], { skip }) =>
      expectReply(host, kit.finish(withKit(kit, build, skip)), body, expected),
    );
  });

  const ofArkType = (type) => {
    const User = type({ name: 'string' });
    return [
      [type({ '[/^x-/]': 'string' }), { ...ROW, 'x-a': 'b' }, { 'x-a': 'b' }],
      [User.or({ hash: 'string', 'id?': 'number' }), ROW, notSure],
      [User.or({ hash: 'string', 'id?': 'number' }), ANN, ANN],
      [User.or({ 'hash?': 'string' }), ROW, notSure],
      [type(['...', User.array(), { hash: 'string' }]), [ROW, ROW, { hash: 'b' }], [ANN, ANN, { hash: 'b' }]],
      [type('string').pipe(() => ROW, User), 'a', ANN],
      [type.instanceOf(Entity).and(User), new Entity(), ANN],
      [type.module({ node: { name: 'string', 'next?': 'node' } }).node, { ...ROW, next: ROW }, { ...ANN, next: ANN }],
      [type({ '+': 'delete' }), ROW, {}],
      [User.onUndeclaredKey('reject'), ROW, /does not fit its schema. hash/],
      [type({ a: 'object', b: {} }), () => ({ a: sequelizeUser(), b: sequelizeUser() }), { a: SHOWN, b: SHOWN }],
    ];
  };

  const YupUser = yup.object({ name: yup.string() });
  const adds = { is: 'admin', then: (own) => own.shape({ level: yup.number() }) };
  const ofYup = [
    [yup.array(YupUser).ensure(), [ROW], [ANN]],
    [YupUser.strict(), ROW, ANN],
    [YupUser.transform((own) => own), ROW, ANN],
    [YupUser.from('nick', 'name'), { nick: 'Ann', hash: SECRET }, ANN],
    [
      yup.object({ it: yup.object().when('role', { is: 'admin', then: () => YupUser }) }),
      { role: 'admin', it: ROW },
      { it: ANN },
    ],
    [
      yup.object({ role: yup.string(), it: YupUser.when('role', adds) }),
      { role: 'admin', it: { ...ROW, level: 1 } },
      { role: 'admin', it: { ...ANN, level: 1 } },
    ],
    [
      yup.object({ role: yup.string(), it: YupUser.when('role', adds) }),
      { role: 'user', it: { ...ROW, level: 1 } },
      { role: 'user', it: ANN },
    ],
    [yup.object({ a: YupUser, it: yup.ref('a') }), { a: ROW }, cannotTell],
    [yup.object(), sequelizeUser, SHOWN],
    [YupUser.pick([]), ROW, {}],
  ];

  const ofJoi = (Joi) => {
    const User = Joi.object({ name: Joi.string() });
    const level = { is: 'admin', then: Joi.object({ level: Joi.number() }) };
    const ByRole = Joi.object({ role: Joi.string(), it: User.when('role', level) });
    const tree = [
      { ...ROW, next: { ...ROW, next: ROW } },
      { ...ANN, next: { ...ANN, next: ANN } },
    ];
    return [
      [User.unknown(false), ROW, ANN],
      [User.raw(), ROW, ANN],
      [Joi.alternatives(Joi.object({ id: Joi.required(), hash: Joi.any() }), User.unknown(false)), ROW, ANN],
      [Joi.alternatives(Joi.object({ hash: Joi.number() }), User.raw()), ROW, notSure],
      [
        Joi.object({ role: Joi.any(), it: Joi.when('role', { is: 1, then: User }) }),
        () => ({ role: 1, it: sequelizeUser() }),
        { role: 1, it: ANN },
      ],
      [
        Joi.object({ it: Joi.object().when('role', { is: 1, then: User }) }),
        () => ({ it: sequelizeUser() }),
        { it: SHOWN },
      ],
      [User.rename('nick', 'name'), { nick: 'Ann', hash: SECRET }, ANN],
      [User.external((own) => ({ ...own, more: 1 })), ROW, { ...ANN, more: 1 }],
      [User.instance(HidingEntity), new HidingEntity(), ANN],
      [User.pattern(/^x-/, Joi.string()), { ...ROW, 'x-a': 'b' }, { ...ANN, 'x-a': 'b' }],
      [ByRole, { role: 'admin', it: { ...ROW, level: 1 } }, { role: 'admin', it: { ...ANN, level: 1 } }],
      [ByRole, { role: 'user', it: { ...ROW, level: 1 } }, { role: 'user', it: ANN }],
      [Joi.alternatives().conditional('.name', { is: 'Ann', then: User, otherwise: Joi.any() }), ROW, ANN],
      [Joi.alternatives(User, Joi.object({ id: Joi.number() })).match('all'), { ...ROW, id: 1 }, { ...ANN, id: 1 }],
      [Joi.array().items(User).single(), ROW, [ANN]],
      [User.keys({ next: Joi.link('#user') }).id('user'), ...tree],
      [User.keys({ next: Joi.link('/') }), ...tree],
      [User.keys({ next: Joi.link('..') }), ...tree],
      [User.keys({ all: Joi.array().items(Joi.link('...')) }), { ...ROW, all: [ROW] }, { ...ANN, all: [ANN] }],
      [Joi.object(), sequelizeUser, SHOWN],
      [Joi.object({}), ROW, {}],
    ];
  };

  const ofEffect = (S, finish) => {
    class User extends S.Class('User')({ name: S.String }) {}
    return [
      [finish(S.Struct({ it: User })), { it: ROW }, { it: ANN }],
      [finish(S.Struct({})), ROW, {}],
    ];
  };

  const User = z.object({ name: z.string() });
  const passing = custom((value) => ({ value }));
  const converting = (jsonSchema) => ({
    '~standard': { ...passing['~standard'], jsonSchema: { input: () => jsonSchema, output: () => jsonSchema } },
  });
  const jsonUser = { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] };
  const ofOthers = [
    [z.iso.datetime(), new Date(0), EPOCH],
    [z.date().transform((date) => date.getTime()), new Date(5), 5],
    [z.coerce.number(), new Date(5), 5],
    [z.number(), new Decimal('0.12345678901234567890123'), /does not fit its schema/],
    [z.strictObject({ name: z.string() }), ROW, /does not fit its schema.*hash/],
    [User.catch(({ value }) => value), { ...ROW, name: 1 }, { name: 1 }],
    [z.object({ it: User.default(ROW) }), {}, { it: ANN }],
    [User.overwrite(() => ROW), ANN, ANN],
    [z.record(z.string(), z.any()), new Date(0), /does not fit its schema/],
    [z.object({ it: z.custom() }), { it: ROW }, cannotTell],
    [z.unknown().pipe(z.looseObject({})), sequelizeUser, SHOWN],
    [z.preprocess((row) => ({ ...row }), z.looseObject({})), sequelizeUser, SHOWN],
    [z.preprocess((row) => row, z.looseObject({})), new HidingEntity(), new HidingEntity().toJSON()],
    [z.array(User).and(z.array(z.object({ id: z.number() }))), [{ ...ROW, id: 1 }], [{ ...ANN, id: 1 }]],
    [z.record(z.string(), z.number()), () => mongooseAccount().scores, { a: 1 }],
    [v.lazy((row) => (row.name ? v.looseObject({}) : v.null())), sequelizeUser, SHOWN],
    [passing, ['a', 1], ['a', 1]],
    [passing, ROW, /^The 200 reply of GET \/ cannot be sent: its body is an object, and truecast cannot tell/],
    [converting(jsonUser), ROW, ANN],
    [
      converting({ anyOf: [{ type: 'object', properties: { hash: {}, id: {} }, required: ['id'] }, jsonUser] }),
      ROW,
      ANN,
    ],
    [converting({ type: 'object', properties: { it: { $ref: '#/$defs/gone' } } }), { it: ROW }, cannotTell],
  ];

  describe.each([
    ['ArkType 3', ofArkType(type3)],
    ['ArkType 2', ofArkType(type2)],
    ['Yup', ofYup],
    ['Joi', ofJoi(Joi)],
    ['Joi 18.0', ofJoi(Joi180)],
    ['Joi 17', ofJoi(Joi17)],
    [
      'Effect 4',
      [...ofEffect(Effect4, Effect4.toStandardSchemaV1), [Effect4.toStandardSchemaV1(Effect4.Json), ANN, ANN]],
    ],
    ['Effect 3', ofEffect(Effect3, Effect3.standardSchemaV1)],
    ['Zod, Valibot and unknown libraries', ofOthers],
  ])('what only %s can write', (_, cases) => {
    test.for(cases)('case %#', ([schema, body, expected]) => expectReply(host, schema, body, expected));
  });
});

test('nested unions with no tag are not tried again for each member around them', async () => {
  const { node } = type3.module({
    a: { 'next?': 'node', id: 'number' },
    b: { 'next?': 'node', name: 'string', age: 'number' },
    node: 'a | b',
  });
  const chain = (more, depth = 40) => ({ ...ANN, age: 1, ...more, ...(depth > 0 && { next: chain(more, depth - 1) }) });
  await expectReply(hosts[0], node, chain(ROW), chain({}));
});

test.each(expressHosts)("on $name, a bigint is left to the app's JSON replacer", async (host) => {
  const router = host
    .router()
    .get('/', { responses: { 200: z.array(z.bigint()) } }, (_req, res) => res.reply(200, [1n]));
  const replacer = (_key, value) => (typeof value === 'bigint' ? `${value}` : value);
  await (await listen(host.express().set('json replacer', replacer).use(router))).get('/').expect(['1']);
});
