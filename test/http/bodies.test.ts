import { expect } from 'chai';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { markParts } from '../../src/http/receive/part-heads.js';
import { MB } from '../../src/settings/limits.js';
import { formOf, openPost } from '../support/raw.js';
import { API, expectProblem, useService } from '../support/service.js';

const FOUND = ['(416) 555-0123'];
const field = (name, type) =>
  `Content-Disposition: form-data; name="${name}"${type ? `\r\nContent-Type: ${type}` : ''}`;

describe('request bodies', () => {
  const service = useService({ MAX_FILE_MB: 1 });
  const post = (path) => service.post(`${API}/${path}`);
  const postForm = (path, ...parts) =>
    post(path)
      .type('multipart/form-data; boundary=x')
      .send(formOf(...parts));
  const contextOf = async (request) => (await request.expect(200)).body.numbers[0].occurrences[0].context;

  for (const charset of ['windows-1251', 'koi8-r', 'utf-16be', 'shift_jis']) {
    it(`honour a part’s charset of ${charset}`, async () => {
      const text = iconv.encode('Факс 4165550123', charset);
      const type = `text/plain; charset=${charset}`;
      const file = field('f', type).replace('"f"', '"f"; filename="a.txt"');
      expect(await contextOf(postForm('report/text', [field('text', type), text]))).to.equal('Факс 4165550123');
      expect(await contextOf(postForm('report/file', [file, text]))).to.equal('Факс 4165550123');
    });
  }

  it('tell a form’s fields from its files, and pass over a file that was not chosen', async () => {
    const unchosen = [
      'Content-Disposition: form-data; name="f"; filename=""\r\nContent-Type: application/octet-stream',
      '',
    ];
    const file = ['content-disposition: form-data;\r\n name=f; filename=a.txt', '416-555-0123'];
    const decoy = [field('a; filename=b'), '647-555-0124'];
    await postForm('parse/file', unchosen, decoy, file, [field('format'), 'e164']).expect(200, ['+14165550123']);
    await expectProblem(postForm('parse/file', unchosen), 400, 'missing_input', /No file/);
  });

  it('build nothing from a field’s name or an option’s depth', async () => {
    const indexed = postForm('parse/text', [field('text'), ''], [field('country[a][4000000000]'), '1']);
    await expectProblem(indexed, 400, 'invalid_option', /country must be given once/);
    for (const depth of [4000, 20_000]) {
      const nested = `{"text":"","country":${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}}`;
      await expectProblem(post('parse/text').type('json').send(nested), 400, 'invalid_option', /country .* an object/);
    }
    const fields = Array.from({ length: 51 }, (_, index) => [field(`f${index}`), '']);
    await expectProblem(postForm('parse/text', ...fields), 400, 'bad_request', /over 50 fields/);
  });

  it('take options from a long body, over those of the query', () =>
    post('parse/text?country=XX&format=e164')
      .send({ text: '020 7946 0958'.padEnd(40_000), country: 'GB' })
      .expect(200, ['+442079460958']));

  // The last is deflate without its wrapper.
  const packers = { gzip: gzipSync, br: brotliCompressSync, deflate: deflateSync, DEFLATE: deflateRawSync };
  for (const [encoding, pack] of Object.entries(packers)) {
    it(`may be compressed with ${encoding}`, async () => {
      const send = (path, bytes) => post(path).type('text').set('Content-Encoding', encoding).send(bytes);
      const packed = (size) => pack('416-555-0123'.padEnd(size));
      await send('parse/text', packed(20)).expect(200, FOUND);
      await send('parse/text', packed(MB)).expect(200, FOUND);
      await send('parse/file', packed(MB)).expect(200, FOUND);
      await expectProblem(send('parse/file', packed(MB + 1)), 413, 'too_large', /MAX_FILE_MB/);
      await expectProblem(send('parse/file', packed(MB).subarray(0, -3)), 400, 'bad_request', /cut off/);
    });
  }

  it('name a Content-Encoding that cannot be read', async () => {
    const unknown = post('parse/text').set('Content-Encoding', 'compress').send('416');
    await expectProblem(unknown, 415, 'unsupported_type', /"compress" is not supported.*gzip/);
    const form = postForm('parse/text', [field('text'), '']).set('Content-Encoding', 'gzip');
    await expectProblem(form, 415, 'unsupported_type', /form cannot have a Content-Encoding/);
  });

  it('may come a byte at a time', async () => {
    const upload = openPost(service.origin, '/parse/file');
    for (const character of '416-555-0123'.padStart(40_000)) upload.write(character);
    expect(await upload.end().answer()).to.deep.equal(FOUND);
  });

  it('are marked alike wherever their chunks end', async () => {
    const body = formOf(
      [field('text', 'text/plain; charset=koi8-r'), 'a\r\n--y\r\n\r\n'],
      ['', ''],
      [`${field('f')}; filename=a`, '--x'],
    );
    const marked = async (cuts) => {
      const [parts, pieces] = [[], []];
      const chunks = [0, ...cuts].map((start, index) => body.subarray(start, cuts[index]));
      for await (const piece of markParts(chunks, 'x', parts)) pieces.push(piece);
      return { parts, text: Buffer.concat(pieces).toString() };
    };
    const whole = await marked([]);
    expect(whole.parts.map(({ isField }) => isField)).to.deep.equal([true, true, false]);
    const cuts = fc.array(fc.nat(body.length), { maxLength: 60 }).map((some) => some.sort((a, b) => a - b));
    await fc.assert(
      fc.asyncProperty(cuts, async (at) => void expect(await marked(at)).to.deep.equal(whole)),
      { seed: 1 },
    );
  });

  const accepted = {
    'text/csv; charset=utf-8': 'text/csv',
    'text/csv;header=present;q=0.9, application/json;q=0.1': 'text/csv',
    'text/csv;charset=utf-8;q=0, */*': 'application/json',
    'text/vcard; version=3.0': 'text/vcard',
    'application/x-ndjson; charset="utf-8"': 'application/x-ndjson',
  };
  for (const [accept, type] of Object.entries(accepted)) {
    it(`are answered in ${type} for ${accept}`, async () => {
      expect((await service.get(`${API}/report/text/416-555-0123`).set('Accept', accept)).type).to.equal(type);
    });
  }
});
