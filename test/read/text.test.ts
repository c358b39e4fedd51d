import { expect } from 'chai';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { unwrapBase64 } from '../../src/read/base64.js';
import { decodeText } from '../../src/read/decode-text.js';
import { fixture, read } from './harness.js';

const FRENCH = 'Café Montréal – téléphone\u00A0: 416–555–0134\n';
const base64 = (text: string, encoding = 'utf8') => iconv.encode(text, encoding).toString('base64');

describe('decodeText', () => {
  for (const encoding of ['utf8', 'utf16le', 'utf16be']) {
    for (const addBOM of [true, false]) {
      it(`reads ${encoding} ${addBOM ? 'with' : 'without'} a byte-order mark`, () => {
        for (const text of [FRENCH, '電話は一番です 03-1234-5678']) {
          expect(decodeText(iconv.encode(text, encoding, { addBOM }))).to.equal(text);
        }
      });
    }
  }

  const legacy = {
    'windows-1252': FRENCH,
    macintosh: FRENCH,
    cp850: 'Café Montréal, téléphone\u00A0: 416\u00A0555\u00A00134',
    'windows-1251': 'Позвоните нам в рабочее время, телефон приёмной: 8 (495) 123–45–67',
    shift_jis: 'お問い合わせはこちらまで。電話：０３－１２３４－５６７８',
    gbk: '如有问题，请在工作时间与我们联系。电话：010-12345678',
    'euc-kr': '문의 사항이 있으시면 연락해 주십시오. 전화: 02-123-4567',
  };
  for (const [encoding, text] of Object.entries(legacy)) {
    it(`recognises ${encoding}`, () => expect(decodeText(iconv.encode(text, encoding))).to.equal(text));
  }

  it('honours a charset in the content type or in the markup, unless it is a false claim of UTF-8', () => {
    expect(decodeText(iconv.encode('тел', 'koi8-r'), 'text/plain; charset="KOI8-R"')).to.equal('тел');
    expect(decodeText(iconv.encode('<meta charset=koi8-r>тел', 'koi8-r'))).to.include('тел');
    for (const charset of ['iso-8859-1', 'utf-8', 'nonsense']) {
      expect(decodeText(iconv.encode(FRENCH, 'windows-1252'), `text/plain;charset=${charset}`)).to.equal(FRENCH);
    }
  });

  it('never loses a digit to a stray byte beside it', () => {
    const keepsDigits = (byte: number) =>
      decodeText(Buffer.from([byte, 0x34, byte, 0x31, 0x36])).replace(/\D/g, '') === '416';
    fc.assert(fc.property(fc.integer({ min: 0x80, max: 0xff }), keepsDigits), { seed: 1 });
  });
});

describe('unwrapBase64', () => {
  const TEXT = `Call 416-555-0123 >>> or??? ${'write to us. '.repeat(9)}`;
  const forms = {
    plain: base64(TEXT),
    wrapped: `${base64(TEXT).replace(/.{76}/g, '$&\r\n')}\n`,
    unpadded: base64(TEXT).replaceAll('=', ''),
    'URL-safe': Buffer.from(TEXT).toString('base64url'),
    'UTF-16': base64(TEXT, 'utf16le'),
    'UTF-16 with a mark': base64(TEXT, 'utf16'),
    'a data URL': `data:text/plain;charset=utf-8;base64,${encodeURIComponent(base64(TEXT))}`,
  };
  for (const [name, form] of Object.entries(forms)) {
    it(`decodes ${name}`, async () => expect(await unwrapBase64(form)).to.deep.equal({ text: TEXT }));
  }

  it('decodes short and foreign texts', async () => {
    for (const text of ['4165550123', '电话：１３８００１３８０００', 'Тел. 8 495 123-45-67']) {
      expect(await unwrapBase64(base64(text))).to.deep.equal({ text });
    }
    expect(await unwrapBase64(base64(FRENCH, 'windows-1252'))).to.deep.equal({ text: FRENCH });
  });

  it('leaves ordinary text alone', async () => {
    const texts = [
      '',
      '4165550123',
      '+14165550123',
      '4165550123abcd4165550124',
      'callme4165550131today',
      'Qk04165550123',
    ];
    for (const text of [...texts, 'TVo4165550123', '1-800-FLOWERS', 'Ann\n4165550123\nBob\n', 'data: 416 555 0123']) {
      expect(await unwrapBase64(text), text).to.equal(undefined);
    }
  });

  it('never takes digits between words for base64', async () => {
    const text = fc.stringMatching(/^[A-Za-z]{0,12}[+/-]?\d{3}-?\d{3}-?\d{4}[A-Za-z]{0,12}$/);
    const isLeftAlone = async (sample: string) => (await unwrapBase64(sample)) === undefined;
    await fc.assert(fc.asyncProperty(text, isLeftAlone), { seed: 1, numRuns: 5000 });
  });

  it('unwraps a file, whose own type then counts', async () => {
    const letter = await read(fixture('letter.docx').toString('base64'), { name: 'letter.txt' });
    expect(letter.type).to.equal('docx');
    expect(await read(base64('<html>&#43;1'))).to.include({ type: 'html', text: '+1' });
  });
});

describe('types of text', () => {
  const cases: [type: string, content: string, name?: string][] = [
    ['txt', 'BMW dealer: 416-555-0123'],
    ['txt', 'GIF of the day; MZ; ID3 416-555-0123'],
    ['txt', 'It starts with %PDF-1.7 and goes on'],
    ['txt', 'Ann 416-555-0123, ext. 12\nBob 416-555-0124, ext. 13'],
    ['txt', 'Hello, Ann\nCall 416-555-0123, ext. 12'],
    ['csv', 'Report,,\n,,\nName,Fax,City\nAnn,0123,Oslo'],
    ['txt', 'tel:+14165550123;ext=12\ntel:+14165550124;ext=13'],
    ['txt', 'From: Ann\nTo: Bob\nPhone: 416-555-0123\n\nA memo'],
    ['txt', '<ann@example.com> wrote: 416-555-0123'],
    ['txt', 'Not really a PDF', 'a.pdf'],
    ['eml', 'From: Ann\nTo: Bob\n\nA mail', 'a.eml'],
    ['html', '<div>A fragment</div>'],
    ['html', '<!-- saved -->\n<HTML><table></table>', 'export.xls'],
    ['json', '[\n{"a": 1},\n{"a": 2}]'],
    ['ics', 'BEGIN:VCALENDAR\nEND:VCALENDAR'],
    ['tsv', 'Name\tFax\nAnn\t0123', 'a.txt'],
  ];
  for (const [type, content, name] of cases) {
    it(`${type}: ${JSON.stringify(content)}`, async () => expect((await read(content, { name })).type).to.equal(type));
  }

  it('gives the same text for any line ends', async () => {
    for (const end of ['\n', '\r\n', '\r', '\r\r\n']) expect((await read(`a b${end}c`)).text).to.equal('a b\nc');
  });
});
