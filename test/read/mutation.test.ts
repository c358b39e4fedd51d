import { expect } from 'chai';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { SiftError } from '../../src/errors.js';
import { attached, eml, msg, pdf, zip } from './builders.js';
import { fixture, read, type Options } from './harness.js';

/** MUTATION_RUNS=5000 makes this a long fuzzing run. */
const numRuns = Number(process.env.MUTATION_RUNS ?? 30);
const SEED = 1;

const damage = fc.record({
  keptShare: fc.oneof({ arbitrary: fc.constant(1000), weight: 3 }, { arbitrary: fc.nat(1000), weight: 1 }),
  changes: fc.array(fc.tuple(fc.noBias(fc.nat()), fc.oneof(fc.nat(255), fc.nat(4))), { minLength: 1, maxLength: 12 }),
});
type Damage = typeof damage extends fc.Arbitrary<infer Value> ? Value : never;

function damaged(whole: Uint8Array, { keptShare, changes }: Damage) {
  const bytes = Buffer.from(whole);
  for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
  return bytes.subarray(0, Math.ceil((bytes.length * keptShare) / 1000));
}

async function expectAnswerOrRefusal(content: Buffer | string, options?: Options) {
  const outcome = await read(content, options).catch((error) => error);
  if (outcome instanceof Error) expect(outcome).to.be.instanceOf(SiftError).and.not.include({ code: 'internal_error' });
  else expect(outcome.passages.every(({ text }: { text: unknown }) => typeof text === 'string')).to.equal(true);
}

const PACKAGES = ['letter.docx', 'letter.odt', 'contacts.xlsx', 'contacts.ods', 'slides.pptx', 'slides.odp'];
const IMAGES = ['banner.png', 'banner.jpg', 'two-pages.tif'];
const OTHERS = [
  'letter.doc',
  'letter.rtf',
  'letter.pdf',
  'owner-password.pdf',
  'cjk-font.pdf',
  'contacts.xls',
  'long.xls',
];
const MADE: Record<string, () => Buffer | string | Promise<Buffer>> = {
  txt: () => Buffer.from('\uFEFFTél 416-555-0123\r\n', 'utf16le'),
  base64: () => fixture('letter.docx').toString('base64'),
  md: () => '# **Tel** \\+1&nbsp;416',
  csv: () => 'Name,Fax\r\n"Lee, ""Ann""",416-555-0123\r\n',
  json: () => '{"fax": "\\u002b1 416-555-0123\\n"}',
  xml: () => '<?xml version="1.0" encoding="latin1"?><a b="1"><c><![CDATA[2]]>&#51;</c></a>',
  html: () => '<html><table><tr><td rowspan=2><a href="tel:%2B1">1<sup>2</sup></a><td>&nbsp;</table>',
  vcf: () => 'BEGIN:VCARD\r\nTEL:1\r\n 2\r\nNOTE;QUOTED-PRINTABLE:=41=\r\n=42\r\nEND:VCARD',
  eml: () => eml('mixed', 'Content-Type: text/html\n\n<p>1', attached('a.csv', 'a,b\n1,2')),
  mbox: () => `From pat Tue Mar 12 2024\n${eml('mixed', attached('a.txt', 'a'))}`,
  msg: () => msg({ '0037': 'Subject', '1000': 'Body' }, 'note'),
  zip: () => zip({ 'a.txt': 'text', 'b.zip': zip({ 'c.txt': 'text' }) }),
  pdf: () => pdf((page) => page.drawText('416-555-0123')),
};

describe('a cut or corrupted file gets an answer or a refusal', function () {
  this.timeout(Math.max(this.timeout(), numRuns * 1000));
  const survives = (whole: Uint8Array, options: Options, runs = numRuns) =>
    fc.assert(
      fc.asyncProperty(damage, (harm) => expectAnswerOrRefusal(damaged(whole, harm), options)),
      { seed: SEED, numRuns: runs },
    );

  for (const name of [...PACKAGES, ...OTHERS]) it(name, () => survives(fixture(name), { name }));

  for (const [type, make] of Object.entries(MADE)) {
    it(type, async () => survives(Buffer.from(await make()), { name: `a.${type}` }));
  }

  for (const name of [...IMAGES, 'letter.pdf']) {
    it(`${name}, with OCR`, () => survives(fixture(name), { ocr: 'auto' }, Math.ceil(numRuns / 6)));
  }

  // Damage to a zip file seldom gets past its checksums.
  for (const name of PACKAGES) {
    it(`${name}, with the damage inside a sound zip file`, () => {
      const parts = unzipSync(fixture(name));
      const path = fc.constantFrom(...Object.keys(parts).filter((key) => /\.(?:xml|rels)$/.test(key)));
      const check = (key: string, harm: Damage) =>
        expectAnswerOrRefusal(zip({ ...parts, [key]: damaged(parts[key], harm) }));
      return fc.assert(fc.asyncProperty(path, damage, check), { seed: SEED, numRuns });
    });
  }
});

describe('tokens in any order are read, and what follows them is not lost', () => {
  const soup = (tokens: string) =>
    fc.array(fc.constantFrom(...tokens.split(' ')), { maxLength: 40 }).map((some) => some.join(''));
  const keepsEnd = (tokens: string, wrap: (middle: string) => string, name?: string) =>
    fc.assert(
      fc.asyncProperty(soup(tokens), async (middle) => {
        expect((await read(wrap(middle), { name })).text).to.include('THE END');
      }),
      { seed: SEED, numRuns: numRuns * 10 },
    );

  it('html', () =>
    keepsEnd(
      '<table> </table> <tr> </tr> <td> </td> <th\trowspan=9> <p> </p> <dd> <br> <sup> <pre> </b> &# 1 a',
      (middle) => `<html>${middle}<p>THE END`,
    ));

  it('csv', () => keepsEnd(`" "" , ; \t \n \r =" ' a 1`, (middle) => `a,b\n${middle}\nTHE END,b`, 'a.csv'));

  it('vcf', () =>
    keepsEnd('\n \t : ; = =4 \\ TEL PHOTO QUOTED-PRINTABLE', (middle) => `BEGIN:VCARD\n${middle}\n\nNOTE:THE END`));

  it('rtf', () =>
    keepsEnd(
      String.raw`\cell \row \intbl \pard \par \u-1 \uc9 \'e9 \'z \bin0 \footnote \pict \fldinst \* \f1 {\b} {\header1} x`,
      (middle) => `{\\rtf1 {${middle} }\\par THE END}`,
    ));
});
