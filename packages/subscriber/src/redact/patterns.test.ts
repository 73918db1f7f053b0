import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { log, run, witness } from "../fixtures/witness.ts";
import { registry } from "../index.ts";
import { Patterns, replaceRanges } from "./patterns.ts";
import { SECRET_HINT, SECRETS } from "./secrets.ts";

const censor = (text, patterns = ["secrets"]) =>
  replaceRanges(text, new Patterns(patterns).find(text) ?? [], () => "#");

const JWT = "eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl";
const FILLER = "a1B2c3D4".repeat(5);

// The keys are put together here, so that no scanner takes this file for a leak.
const FOUND = [
  ["Authorization: Bearer abc", "Authorization: Bearer #"],
  ["sent bearer a1.b2-c3=, got 401", "sent bearer #, got 401"],
  [`Basic ${btoa("app:hunter2")} was refused`, "Basic # was refused"],
  ["AUTHORIZATION: Token 9944b09199c62bcf", "AUTHORIZATION: Token #"],
  ["AuthoriZatioN: Token 9944b09199c62bcf", "AuthoriZatioN: Token #"],
  ["BeaRer a1b2", "BeaRer #"],
  [`session ${JWT} expired`, "session # expired"],
  ["cannot reach postgres://app:hunter2@db/x", "cannot reach postgres://app:#@db/x"],
  ["redis://:p@ss@cache:6379 or redis://:pa/ss@cache", "redis://:#@cache:6379 or redis://:#@cache"],
  ["mongodb://a:one@h1,h2/db and amqp://b:two@mq", "mongodb://a:#@h1,h2/db and amqp://b:#@mq"],
  ["GET /a?page=2&access_token=abc&api_key=def#top", "GET /a?page=2&access_token=#&api_key=##top"],
  ["/maps?key=abc&X-Amz-Signature=def", "/maps?key=#&X-Amz-Signature=#"],
  ["Server=db;Password=hunter2;Database=x", "Server=db;Password=#;Database=x"],
  ['password="two words" user="ada"', 'password="#" user="ada"'],
  ["set password = 'it''s me', name = 'ada'", "set password = '#', name = 'ada'"],
  ["{ apiKey: `a b`, 'token' => 'c\nd' }", "{ apiKey: `#`, 'token' => '#' }"],
  ['{"password" :\n  "x", "token": 1234, "n": 1}', '{"password" :\n  "#", "token": #, "n": 1}'],
  ['{"X-Api-Key":["a b", "c"],"n":["d"]}', '{"X-Api-Key":[#],"n":["d"]}'],
  ["aws_secret_access_key = abc/def", "aws_secret_access_key = #"],
  ['asked "password:" and got token="two words"', 'asked "password:"#"#"'],
  [String.raw`"{\"password\":\"a \\\" b\",\"n\":1}"`, String.raw`"{\"password\":\"#\",\"n\":1}"`],
  [String.raw`{\u0022password\u0022:\u0022a b\u0022}`, String.raw`{\u0022password\u0022:\u0022#\u0022}`],
  [String.raw`"\"GET /?token=abc\"\nBearer a1"`, String.raw`"\"GET /?token=#\"\nBearer #"`],
  [String.raw`postgres:\/\/app:hunter2@db\/x`, String.raw`postgres:\/\/app:#@db\/x`],
  ["next=%2Fa%3Fkey%3Da%2526b%26page%3D2", "next=%2Fa%3Fkey%3D#%26page%3D2"],
  ["q=%7B%22password%22+%3A+%22a+b%22%7D", "q=%7B%22password%22+%3A+%22#%22%7D"],
  ["user%5Bpassword%5D=a%20b&h=Bearer%20a1%2Bb", "user%5Bpassword%5D=#&h=Bearer%20#"],
  ["{&quot;token&quot;:&#34;a b&#x22;}", "{&quot;token&quot;:&#34;#&#x22;}"],
  ["http://app:hunter2@[::1]:3000/@vite/client", "http://app:#@[::1]:3000/@vite/client"],
  ['body {"user":"ada","password":"a \\" b"}', 'body {"user":"ada","password":"#"}'],
  [
    `-----BEGIN RSA ${"PRIVATE"} KEY-----\nMIIE\n-----END RSA PRIVATE KEY----- ok`,
    `-----BEGIN RSA ${"PRIVATE"} KEY-----#-----END RSA PRIVATE KEY----- ok`,
  ],
  ...["sk_live_", "sk-", "ghp_", "github_pat_", "glpat-", "xoxb-", "AIza", "npm_"].map((prefix) => [
    `key ${prefix}${FILLER}.`,
    "key #.",
  ]),
  [`id AKIA${"IOSFODNN7EXAMPLE"}`, "id #"],
  ["card 4242424242424242, or 4242 4242 4242 4242, or 3782-822463-10005", "card #, or #, or #"],
];

test.each(FOUND)("only the secret in %j is censored", (text, censored) => {
  expect(censor(text)).toBe(censored);
});

test.each([
  "the bearer of bad news",
  "Bearer token is missing",
  "upgrade from the Basic plan",
  "Basic authentication failed",
  "http://localhost:8080/@scope/pkg and ada@example.com",
  "http://[::1]:3000/@vite/client",
  "ws://[2001:db8::1]/@fs/app, http://[fe80::1%25en0]:80?to=ada@example.com",
  "/login?next=http%3A%2F%2Flocalhost%3A3000&email=ada%40example.com",
  String.raw`"http://localhost:3000\n@scope/pkg"`,
  '{"label":"Password:","url":"/a?token=","password":"","token":null}',
  'no "token=" was given',
  'password="[redacted]"',
  'update t set password = $1, token = ?, secret = excluded.secret, jwt = md5(?) where "token" = $2',
  "git@github.com:org/repo.git",
  "GET /search?q=token&keyboard=1&monkey=2",
  "the token expired; password must have 8 characters",
  "order 4242424242424241 at 1767225600000 took 0.4242424242424242 s",
  "id 550e8400-e29b-41d4-a716-446655440000, trace 4bf92f3577b34da6a3ce929d0e0e4736",
  "pip install sk-learn-is-a-python-library",
  "    at async Pool.query (file:///app/node_modules/@scope/pg/index.js:45:11)",
])("%j is left alone", (text) => {
  expect(censor(text)).toBe(text);
});

test("a secret is found in any text around it", () => {
  const words = fc.string({ unit: fc.constantFrom(..."ab1 .,(é\n") });
  fc.assert(
    fc.property(words, fc.constantFrom(...FOUND), words, (before, [text, censored], after) => {
      expect(censor(`${before} ${text} ${after}`)).toContain(censored);
    }),
  );
});

test("a value that was truncated is hidden to its end, and a long one whole", () => {
  expect(censor('{"password":"two wo')).toBe('{"password":"#');
  expect(censor(`{"password":"${String.raw`a \" `.repeat(1e6)}","n":1}`)).toBe('{"password":"#","n":1}');
});

const ENCODERS = {
  json: (text) => JSON.stringify({ body: text }),
  php: (text) => JSON.stringify(text).replaceAll("/", "\\/"),
  inspect: (text) => inspect(text, { breakLength: Infinity }),
  url: (text) => `/a?state=${encodeURIComponent(text)}&page=2`,
  form: (text) => String(new URLSearchParams({ state: text, page: "2" })),
  html: (text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("'", "&#39;"),
};
const encoders = fc.array(fc.constantFrom(...Object.keys(ENCODERS)), { maxLength: 3 });
const encode = (text, names) => names.reduce((inner, name) => ENCODERS[name](inner), text);

test("a value in quotes is hidden whole, however it is spaced, escaped and encoded", () => {
  const noise = fc.string({ unit: fc.constantFrom(..." \"'`\\/&;#=:,+%<>{}[]\né1", "%22", "&quot;") });
  const space = fc.constantFrom("", " ", "  ", "\t", "\n  ");
  const assignment = fc
    .tuple(
      fc.constantFrom("password", "DB_PASSWORD", "clientSecret", "x-api-key"),
      fc.constantFrom("", '"', "'"),
      fc.tuple(space, fc.constantFrom("=", ":", "=>"), space),
      fc.tuple(noise, noise, noise).map((parts) => parts.join("ZZ")),
      fc.constantFrom(JSON.stringify, ENCODERS.inspect),
    )
    .map(([name, quote, sign, value, write]) => quote + name + quote + sign.join("") + write(value));
  fc.assert(
    fc.property(assignment, encoders, (text, names) => {
      const censored = censor(encode(`first ${text} "last"`, names));
      expect(censored).not.toContain("Z");
      expect(censored).toContain("first");
    }),
  );
});

test("only the secret is hidden in a text that is encoded", () => {
  const texts = [
    (secret) => JSON.stringify({ user: "ada", password: secret, page: 2 }, null, 1),
    (secret) => `user="ada" password="${secret}" page="2"`,
    (secret) => `postgres://app:${secret}@db/shop`,
  ];
  fc.assert(
    fc.property(fc.constantFrom(...texts), encoders, (write, names) => {
      const encoded = encode(write("hunter2"), names);
      expect(censor(encoded)).toBe(encoded.replace("hunter2", "#"));
    }),
  );
});

test("a URL with no password is left alone, whatever its host and wherever it has an @", () => {
  const host = fc.oneof(
    fc.domain(),
    fc.ipV4(),
    fc.ipV6().map((address) => `[${address}]`),
  );
  const user = fc.constantFrom("", "git@");
  const port = fc.constantFrom("", ":80", ":3000");
  const rest = fc.constantFrom("/@vite/client", "/a:b@c", "?to=ada@example.com", "?at=1:2@3");
  fc.assert(
    fc.property(fc.tuple(user, host, port, rest), encoders, (parts, names) => {
      const text = encode(`http://${parts.join("")}`, names);
      expect(censor(text)).toBe(text);
    }),
  );
});

test("the quick test passes every text that a pattern finds a secret in", () => {
  for (const [text] of FOUND) expect(text).toMatch(SECRET_HINT);
  for (const { regex } of SECRETS) expect(FOUND.some(([text]) => text.search(regex) >= 0)).toBe(true);
});

// A pattern that took quadratic time would need hours for each of these.
test.each([
  "Bearer ",
  "Basic a",
  "eyJ",
  "eyJa.",
  "://",
  "://a:",
  "token=",
  'token":"',
  "token = ",
  "token = a",
  "token='' ",
  `token:["'"]`,
  "token:  \t",
  String.raw`token\":\"`,
  "token%3D%2522",
  "-----BEGIN PRIVATE KEY-----",
  "4",
  "4242 ",
  "sk-",
  "SG.",
  "Authorization: a ",
])("two megabytes of %j are searched to the end", (start) => {
  const text = `${start.repeat(2 ** 21 / start.length)}\n"\n-----END card 4242424242424242`;
  expect(censor(text).slice(-20)).toMatch(/card #$/);
});

test("an application's pattern hides each match, or only its group named secret, whatever its flags", () => {
  expect(censor("1-2 3-4 pin 5, PIN 6", [/\d-\d/y, /pin (?<secret>\d)/i, /x*/u])).toBe("# # pin #, PIN #");
});

test("messages, strings, stacks and span fields are searched, and a censor function gets each secret", () => {
  const seen = witness();
  const url = "postgres://app:hunter2@db/x";
  const hide = vi.fn((secret) => "*".repeat(secret.length));
  const connect = () => log.error(`no ${url}`, { list: [url], error: new Error(url) });
  run(seen, () => log.inSpan("connect", { url }, connect), { redact: { patterns: "secrets", censor: hide } });
  const [event] = seen.events;
  const { list, error } = event.fields;
  for (const text of [event.message, event.parent.fields.url, list[0], error.message, error.stack]) {
    expect(text).toContain("postgres://app:*******@db/x");
  }
  expect(hide.mock.calls.map(([, path]) => path.join("."))).toEqual([
    "url",
    "list.0",
    "error.message",
    "error.stack",
    "",
  ]);
});

test.each([{ patterns: "secret" }, { patterns: ["\\d+"] }, { pattern: "secrets" }, { remove: "yes" }])(
  "%j is refused",
  (redact) => {
    expect(() => registry({ redact })).toThrow(/^redact: /);
  },
);
