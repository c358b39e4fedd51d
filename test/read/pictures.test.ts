import { expect } from 'chai';
import { blankPicture, docx, docxWithPictures, relationships } from './builders.js';
import { fixture, read } from './harness.js';

const blanks = (count: number) => Promise.all(Array.from({ length: count }, (_, n) => blankPicture(140, 140 + n)));

describe('images', () => {
  it('reads each page, with its layout', async () => {
    const { type, passages, progress } = await read(fixture('two-pages.tif'), { ocr: 'auto' });
    expect(type).to.equal('tif');
    expect(passages.map(({ text, location }) => [text.trim(), location.page])).to.deep.equal([
      ['Tel 416-555-0190', 1],
      ['Tel 416-555-0190', 2],
    ]);
    expect(passages[0].layout).to.have.keys('lines', 'unsure');
    expect(progress.join(' ')).to.equal('1,2 2,2');
  });

  it('warns when ocr is off', async () => {
    expect((await read(fixture('banner.jpg'))).warnings).to.deep.equal(['The image was not read, because ocr is off.']);
    expect((await read(fixture('letter.docx'))).warnings).to.deep.equal([
      '1 picture was not read, because ocr is off.',
    ]);
  });
});

describe('embedded pictures', () => {
  it('reads the 8 likeliest, and warns of the rest', async () => {
    const file = docxWithPictures([...(await blanks(9)), fixture('banner.png')]);
    const { holding, warnings } = await read(file, { ocr: 'auto', limits: { ocrPages: 8 } });
    expect(holding('416-555-0190').location).to.deep.equal({ part: 'picture' });
    expect(warnings).to.deep.equal([
      '2 pictures were not read, because only the 8 likeliest are. Set ocr=all for all.',
    ]);
  });

  it('reads every one with ocr=all', async () => {
    const { passages, warnings } = await read(docxWithPictures(await blanks(9)), { ocr: 'all' });
    expect(passages.filter(({ layout }) => layout)).to.have.length(9);
    expect(warnings).to.deep.equal([]);
  });

  it('spends nothing on icons and repeats', async () => {
    const pictures = [await blankPicture(48, 48), await blankPicture(900, 2), fixture('banner.png')];
    const { text } = await read(docxWithPictures([...pictures, ...pictures]), { ocr: 'all', limits: { ocrPages: 1 } });
    expect(text).to.include('416-555-0190');
  });

  it('warns of a picture that is damaged or of another type', async () => {
    const file = docxWithPictures([fixture('banner.png').subarray(0, 30), Buffer.from('\x01\0\0\0 EMF')]);
    expect((await read(file, { ocr: 'auto' })).warnings.join()).to.match(/^2 pictures were not read: damaged/);
  });

  it('leaves out a picture that was deleted', async () => {
    const file = docx('<w:p><w:del><w:r><a:blip r:embed="r0"/></w:r></w:del></w:p>', {
      'word/_rels/document.xml.rels': relationships(['image', 'old.png']),
      'word/old.png': fixture('banner.png'),
    });
    expect(await read(file, { ocr: 'all' })).to.deep.include({ text: '', warnings: [] });
  });
});
