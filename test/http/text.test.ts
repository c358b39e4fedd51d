import { expect } from 'chai';
import { gzipSync } from 'node:zlib';
import { API, expectProblem, fixture, useService } from '../support/service.js';

describe('the text routes', () => {
  const service = useService();
  const get = (text, query = '') => service.get(`${API}/parse/text/${text}?${query}`);
  const post = (type) => service.post(`${API}/parse/text`).type(type);

  it('read the rest of the path, which may be empty or hold / and +', async () => {
    await get('Seneca%20Phone%20Number%3A%20416-491-5050')
      .expect(200, ['(416) 491-5050'])
      .expect('Cache-Control', 'no-store');
    await get('416-555-0123/+442079460958').expect(200, ['(416) 555-0123', '+44 20 7946 0958']);
    await get('').expect(200, []);
    await get('', 'text=416-555-0123').expect(200, ['(416) 555-0123']);
  });

  it('list each number once, in order of first appearance', () =>
    get('647-555-0124, 416-555-0123 x1, +1 647 555 0124').expect(200, ['(647) 555-0124', '(416) 555-0123']));

  it('list a number’s extensions together', () =>
    get('416-555-0123, 647-555-0124 x2, 416-555-0123 x1, 647-555-0124 x2', 'extensions=true&format=e164').expect(200, [
      '+14165550123',
      '+14165550123;ext=1',
      '+16475550124;ext=2',
    ]));

  const options = {
    'format=E164': ['+14165550199'],
    'format=international': ['+1 416 555 0199'],
    'format=rfc3966&extensions=true': ['tel:+14165550199;ext=12'],
    'format=e164&extensions=TRUE': ['+14165550199;ext=12'],
    'extensions=true': ['(416) 555-0199 ext. 12'],
    'country=uk': ['+1 416 555 0199'],
    'country=GB&format=national': ['(416) 555-0199'],
    'country=&minConfidence=low': ['(416) 555-0199', '(416) 555-0100'],
  };
  for (const [query, numbers] of Object.entries(options)) {
    it(`honour ${query}`, () => get('+1 416 555 0199 ext. 12, order no. 4165550100', query).expect(200, numbers));
  }

  it('take plain text, JSON and forms, with options beside the text', async () => {
    const number = ['+44 20 7946 0958'];
    await post('text').send('ring +442079460958').expect(200, number);
    await post('json')
      .send({ text: '020 7946 0958 x3', country: 'GB', extensions: true })
      .expect(200, ['020 7946 0958 x3']);
    await post('form').send({ text: 'ring +442079460958', format: 'e164' }).expect(200, ['+442079460958']);
    await post('form').send('ring +442079460958, 100% sure').expect(200, number);
    await service.post(`${API}/parse/text`).field('text', '+442079460958').expect(200, number);
    await post('text').set('Content-Encoding', 'gzip').send(gzipSync('+442079460958')).expect(200, number);
    await post('text/plain; charset=utf-16le').send(Buffer.from('+442079460958', 'utf16le')).expect(200, number);
    await post('text').send('').expect(200, []);
  });

  it('decode base64 and data: URLs, but never plain digits', async () => {
    await post('text').send(btoa('Phone 416-555-0123')).expect(200, ['(416) 555-0123']);
    await post('text')
      .send(`data:image/png;base64,${fixture('banner.png').toString('base64')}`)
      .expect(200, ['(416) 555-0190']);
    await post('text').send('+14165550123').expect(200, ['(416) 555-0123']);
    await post('text').send('4165550123abcd4165550124').expect(200, ['(416) 555-0123', '(416) 555-0124']);
  });

  it('read a file that was posted as text', async () => {
    const { body } = await post('text').send(fixture('letter.docx')).expect(200);
    expect(body).to.include('(416) 555-0101');
  });

  it('report every detail, with offsets into the text as sent', async () => {
    const text = '\u200b🙂\nFax: 416-555-0199 ext. 12 (billing)';
    const { body } = await service.post(`${API}/report/text`).send({ text }).expect(200);
    const where = {
      source: 0,
      location: { line: 2 },
      start: 9,
      end: 29,
      context: 'Fax: 416-555-0199 ext. 12 (billing)',
    };
    expect(body.numbers).to.deep.equal([
      {
        e164: '+14165550199',
        national: '(416) 555-0199',
        international: '+1 416 555 0199',
        uri: 'tel:+14165550199',
        country: 'CA',
        callingCode: '1',
        type: 'fixed_line_or_mobile',
        extensions: ['12'],
        confidence: 'high',
        count: 1,
        occurrences: [{ ...where, text: '416-555-0199 ext. 12', extension: '12', label: 'fax', ocr: false }],
        place: 'Ontario',
        timeZones: ['America/Toronto'],
      },
    ]);
  });

  it('keep the first 20 occurrences of a long text, and count them all', async () => {
    const { body } = await service.post(`${API}/report/text`).type('text').send('Tel 416-555-0199\n'.repeat(5000));
    expect(body.numbers[0].count).to.equal(5000);
    expect(body.numbers[0].occurrences.map(({ location }) => location.line)).to.deep.equal(
      Array.from({ length: 20 }, (_, i) => i + 1),
    );
  });

  it('name the cause of bad input', async () => {
    await expectProblem(get('x', 'country=XX'), 400, 'invalid_option', /country .* not "XX"/);
    await expectProblem(get('x', 'format=fancy'), 400, 'invalid_option', /format must be one of auto/);
    await expectProblem(get('x', 'country=CA&country=GB'), 400, 'invalid_option', /once/);
    await expectProblem(get('100%E0'), 400, 'bad_request', /percent-encoding/);
    await expectProblem(post('json').send('{"text":'), 400, 'bad_request', /not valid JSON/);
    await expectProblem(post('json').send({ body: '416-555-0123' }), 400, 'missing_input', /"text"/);
    await expectProblem(post('json').send({ text: ['416-555-0123'] }), 400, 'bad_request', /one string/);
    await expectProblem(post('text').set('Content-Encoding', 'gzip').send('not gzip'), 400, 'bad_request', /malformed/);
  });
});
