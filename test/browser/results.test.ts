import { expect } from 'chai';
import { openApp, pageTest } from './harness.js';
import { HTML_NAME, HTML_TEXT, LETTER } from './samples.js';
import { clipboardText, downloaded, numbersShown, paste, press, searchText, textFile } from './user.js';

describe('the page’s results', () => {
  pageTest('shows each number with its link, facts, count and highlighted places', async () => {
    const page = await openApp();
    await searchText(page, LETTER);
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142', '+44 20 7946 0958']);
    const [first, second] = await page.locator('tbody tr').all();
    const links = await first.getByRole('link').evaluateAll((all) => all.map((link) => link.getAttribute('href')));
    expect(links).to.deep.equal(['tel:+14165550142', 'tel:+14165550142;ext=12']);
    const facts = await second.getByRole('cell').allTextContents();
    expect(facts.slice(0, 4)).to.deep.equal(['United Kingdom', 'Landline', 'Fax', '1']);

    await first.getByText('1 more place').click();
    await first.getByText('text, line 4').waitFor();
    expect(await first.locator('mark').allInnerTexts()).to.deep.equal(['416-555-0142 ext. 12', '(416) 555-0142']);
  });

  pageTest('folds doubtful numbers away, and exports them only when asked', async () => {
    const page = await openApp();
    await searchText(page, LETTER);
    await press(page, 'Copy all');
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await clipboardText(page)).to.equal('+1 416 555 0142 ext. 12\n+44 20 7946 0958');
    const csv = await downloaded(page, 'Download CSV');
    expect(csv.name).to.equal('phone-numbers.csv');
    expect(csv.text)
      .to.match(/^\uFEFFe164,/)
      .and.include('+442079460958')
      .and.not.include('+19055550163');

    const doubtful = page.getByRole('link', { name: '+1 905 555 0163' });
    expect(await doubtful.isVisible()).to.equal(false);
    await page.getByText('1 doubtful number').click();
    expect(await doubtful.isVisible()).to.equal(true);
    await page.getByLabel('Include them').check();
    const cards = await downloaded(page, 'Download vCard');
    expect(cards.name).to.equal('phone-numbers.vcf');
    expect(cards.text).to.include('TEL;TYPE=FAX:+442079460958').and.include('+19055550163');
    expect(await page.locator('pre').textContent()).to.include('minConfidence=low');
  });

  pageTest('copies where there is no clipboard API, as over plain HTTP', async () => {
    const page = await openApp();
    await page.evaluate('navigator.clipboard.writeText = undefined');
    await searchText(page, 'Call 647-555-0119');
    await press(page, 'Copy all');
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await clipboardText(page)).to.equal('+1 647 555 0119');
  });

  pageTest('keeps HTML in a file’s name and content as text', async () => {
    const page = await openApp();
    await page
      .getByLabel('Choose files')
      .setInputFiles([textFile(HTML_NAME, HTML_TEXT), textFile(`2${HTML_NAME}`, '')]);
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142']);
    expect(await page.locator('.found p').allTextContents()).to.deep.equal([HTML_TEXT, `${HTML_NAME}, line 1`]);
    expect(await page.locator('.notice').innerText()).to.include(`2${HTML_NAME}`);
    expect(await page.locator('main img, main b').count()).to.equal(0);
  });

  pageTest('builds only a batch of 30,000 rows, yet downloads them all', async () => {
    const page = await openApp();
    const lines = Array.from({ length: 30_000 }, (_, index) => `Call +1 416 ${5_000_000 + index}`);
    await paste(page, lines.join('\n'));
    expect(await numbersShown(page)).to.have.length(100);
    expect(await page.locator('h2').innerText()).to.equal('30,000 phone numbers');
    expect(await page.locator('#chosen').innerText()).to.equal('pasted.txt');
    await press(page, 'Show more');
    expect(await numbersShown(page)).to.have.length(200);
    const { text } = await downloaded(page, 'Download CSV');
    expect(text.trim().split('\n')).to.have.length(30_001);
  });
});
