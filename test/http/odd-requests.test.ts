import { expect } from 'chai';
import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { startServer } from '../support/command.js';
import { formOf, openSocket } from '../support/raw.js';
import { API, until } from '../support/service.js';

/** ODD_RUNS=20000 makes this a long fuzzing run. */
const numRuns = Number(process.env.ODD_RUNS ?? 400);

const oneOf = (words) => fc.constantFrom(...words.split('|'));
const soup = (words, maxLength = 6) => fc.array(oneOf(words), { maxLength }).map((some) => some.join(''));
const name = fc.oneof(
  oneOf('text|urls|country|format|extensions|minConfidence|ocr'),
  soup('text|country|__proto__|constructor|toString|[|]|[]|[9999999999]|.|%|%00|"|\\|é'),
);
const value = fc.oneof(
  oneOf('416-555-0123|GB|auto|e164|true|all|'),
  soup('+|44|416|-|555|0123|%|%E0|%2B|,| |é|\0|data:|;base64,|UEsDBA==|JVBERi0=|"|\\'),
);
const pairs = fc.array(fc.tuple(name, value), { maxLength: 4 });
const query = pairs.map((some) => some.map((pair) => pair.join('=')).join('&'));
const charset = oneOf(
  '|; charset=utf-8|; charset=utf-16|; charset=cp1251|; charset=utf-32|; charset=replacement|; charset=base64|; charset="',
);
const part = fc
  .tuple(name, oneOf('|; filename="a.pdf"|; filename=""|; filename*=koi8-r\'\'%E6|; filename*=x|;'), charset, value)
  .map(([field, file, coding, content]) => [
    `Content-Disposition: form-data; name="${field}"${file}\r\nContent-Type: text/plain${coding}`,
    content,
  ]);

const typedBody = fc.oneof(
  fc.tuple(
    fc.constant('application/json'),
    fc.oneof(fc.json(), fc.dictionary(name, fc.oneof(value, fc.jsonValue())).map(JSON.stringify)),
  ),
  fc.tuple(fc.constant('application/x-www-form-urlencoded'), query),
  fc.tuple(
    fc.constant('multipart/form-data; boundary=x'),
    fc.array(part, { maxLength: 4 }).map((parts) => formOf(...parts)),
  ),
  fc.tuple(
    oneOf('text/plain|multipart/mixed; boundary=x|multipart/form-data|multipart/form-data; boundary="|;|*/*|'),
    fc.oneof(value, fc.uint8Array()),
  ),
);
const mishap = fc.constantFrom(
  ...Array(4).fill((bytes) => ({ bytes })),
  (bytes) => ({ bytes: bytes.subarray(0, bytes.length - 5) }),
  (bytes) => ({ bytes: Buffer.concat([bytes, Buffer.alloc(40_000, ' ')]) }),
  (bytes) => ({ bytes: gzipSync(bytes), encoding: 'gzip' }),
  ...['br', 'deflate', 'constructor', 'gzip, gzip'].map((encoding) => (bytes) => ({ bytes, encoding })),
);
const header = fc.tuple(
  oneOf(
    'Accept|Range|If-Match|If-Range|If-Modified-Since|Origin|Authorization|X-Forwarded-For|X-Request-Id|Expect|Upgrade',
  ),
  soup('text/csv|application/x-ndjson|*/*|;|,|q=|0|"|bytes=|-|99999999|::|127.0.0.2|%|é|Bearer '),
);
const target = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(
      fc.constant('POST'),
      oneOf('parse/text|report/text|parse/file|report/file|jobs').map((path) => `${API}/${path}`),
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('GET'),
      fc.tuple(oneOf('parse/text/|report/text/|parse/url|jobs/'), value).map((path) => `${API}/${path.join('')}`),
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(
      oneOf('GET|HEAD|PUT|OPTIONS'),
      soup('/|docs|health|metrics|style.css|openapi.yaml|..|%2e|%00|%|*').map((path) => `/${path}`),
    ),
  },
);

function requestOf([[method, path], parameters, [type, content], coding, spoil, headers]) {
  const { bytes, encoding = 'identity' } = spoil(Buffer.from(content));
  const address = `${path}?${parameters}`.replace(/[^!-~]/gu, encodeURIComponent);
  const all = [
    ...headers,
    ['Content-Type', type + coding],
    ['Content-Encoding', encoding],
    ['Content-Length', bytes.length],
  ];
  const lines = [
    `${method} ${address} HTTP/1.1`,
    'Host: localhost',
    'Connection: close',
    ...all.map((pair) => pair.join(': ')),
  ];
  return Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`), bytes]);
}

describe('odd requests', function () {
  this.timeout(Math.max(this.timeout(), numRuns * 100));
  let server;
  before(
    async () =>
      (server = await startServer({
        TRUST_PROXY: '1',
        CORS_ORIGINS: '*',
        RATE_LIMIT_PER_MINUTE: '999999',
        MAX_CONNECTIONS: '8',
      })),
  );
  after(() => server.child.kill('SIGKILL'));
  const metric = async (name) =>
    Number(new RegExp(`^${name} (.*)`, 'm').exec(await (await fetch(`${server.origin}/metrics`)).text())[1]);

  it('never get a 500, and leave nothing held', async () => {
    const statuses = new Set();
    const request = fc.tuple(
      target,
      fc.oneof(fc.constant(''), query),
      typedBody,
      charset,
      mishap,
      fc.array(header, { maxLength: 2 }),
    );
    const check = async (parts) => {
      const socket = await openSocket(server.origin);
      socket.write(requestOf(parts));
      const answer = await socket.received;
      expect(answer)
        .to.match(/^HTTP\/1.1 [1-4]/)
        .and.not.match(/"code":"(?:internal_error|reader_crashed)/);
      statuses.add(answer.slice(9, 12));
    };
    await fc.assert(fc.asyncProperty(request, check), { seed: 1, numRuns });
    expect([...statuses]).to.include.members(['200', '400', '404', '415', '422']);
    await until(async () => (await metric('phonesift_queue_bytes')) + (await metric('phonesift_transfers')) === 0);
    expect(server.stderr).to.equal('');
  });

  it('are answered in order when pipelined, up to a bound', async () => {
    const get = (path, last) => `GET ${path} HTTP/1.1\r\nHost: a\r\n${last ? 'Connection: close\r\n' : ''}\r\n`;
    const few = await openSocket(server.origin);
    few.write(get(`${API}/parse/text/416-555-0123`) + get('/style.css') + get(`${API}/parse/text/647-555-0124`, true));
    expect(await few.received).to.match(/555-0123.*text\/css.*555-0124/s);
    const many = await openSocket(server.origin);
    many.write(get('/style.css').repeat(1500));
    expect((await many.received).split('HTTP/1.1 200').length).to.be.below(500);
  });

  it('cannot keep others out by holding connections open', async () => {
    const silent = [];
    while (silent.length < 12) silent.push(await openSocket(server.origin));
    expect(await silent[0].received).to.equal('');
    expect((await fetch(`${server.origin}/health`)).status).to.equal(200);
  });
});
