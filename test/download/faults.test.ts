import { expect } from 'chai';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { useSite } from '../support/raw.js';
import { API, expectProblem, useService } from '../support/service.js';

const FOUND = ['(416) 555-0123'];
const TEXT = `${'filler '.repeat(1000)}416-555-0123`;
const PACKERS = { gzip: gzipSync, deflate: deflateSync, br: brotliCompressSync };
const redirect = (location) =>
  Buffer.concat([Buffer.from('HTTP/1.1 302 Found\r\nLocation: '), location, Buffer.from('\r\n\r\n')]);

describe('a site that answers oddly', () => {
  const site = useSite((request, response) => {
    const [, kind, detail] = request.url.split('/');
    if (kind === 'status') response.writeHead(Number(detail), { Upgrade: 'x', Connection: 'upgrade' }).end();
    else if (kind === 'moved') request.socket.end(redirect(Buffer.from('/café', detail)));
    else if (kind === 'caf%C3%A9' || kind === 'caf%E9') response.end(TEXT);
    else if (kind === 'UTF-8') response.setHeader('Content-Encoding', kind).end(TEXT);
    else
      response
        .setHeader('Content-Encoding', kind)
        .end(PACKERS[kind](TEXT).subarray(0, detail === 'cut' ? -9 : undefined));
  });
  const service = useService(() => ({ URL_ALLOWED_HOSTS: site.host }));
  const read = (path, view = 'parse') =>
    service.get(`${API}/${view}/url`).query({ url: `http://${site.host}/${path}` });

  for (const encoding of Object.keys(PACKERS)) {
    it(`fails if its ${encoding} is cut off`, async () => {
      await read(encoding).expect(200, FOUND);
      await expectProblem(read(`${encoding}/cut`, 'report'), 502, 'download_failed', /cut off/);
    });
  }

  it('is read although its Content-Encoding is none', () => read('UTF-8').expect(200, FOUND));

  it('is followed to a Location that is not escaped', async () => {
    expect((await read('moved/utf8', 'report')).body.sources[0].name).to.equal('café');
    await read('moved/latin1').expect(200, FOUND);
  });

  for (const status of [101, 304, 401, 407, 421]) {
    it(`is said to have answered ${status}`, () =>
      expectProblem(read(`status/${status}`), 502, 'download_failed', new RegExp(`answered ${status}`)));
  }
});
