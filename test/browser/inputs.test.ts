import { expect } from 'chai';
import express from 'express';
import { getCountries } from 'libphonenumber-js/max';
import { createApp, listen, openApp, pageTest, visit } from './harness.js';
import { alertText, numbersShown, paste, press, searchText, textFile } from './user.js';

describe('the page’s inputs', () => {
  pageTest('searches several files, and names the one it cannot read', async () => {
    const page = await openApp();
    const files = [textFile('a.txt', 'Call 416-555-0142'), textFile('b.txt', ''), textFile('é.txt', '\n647-555-0119')];
    await page.getByLabel('Choose files').setInputFiles(files);
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142', '+1 647 555 0119']);
    expect(await page.locator('.place').allTextContents()).to.deep.equal(['a.txt, line 1', 'é.txt, line 2']);
    expect(await page.locator('.notice.error').innerText())
      .to.include('b.txt')
      .and.include('empty');
  });

  pageTest('searches files dropped anywhere, whichever input is open', async () => {
    const page = await openApp();
    await page.getByRole('radio', { name: 'Web address' }).check();
    const dataTransfer = await page.evaluateHandle(() => {
      const data = new DataTransfer();
      data.items.add(new File(['Call 416-555-0142'], 'a.txt'));
      data.items.add(new File(['Call 647-555-0119'], 'b.txt'));
      return data;
    });
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142', '+1 647 555 0119']);
    expect(await page.locator('#chosen li').allInnerTexts()).to.deep.equal(['a.txt', 'b.txt']);
  });

  pageTest('searches text pasted on the page, but leaves a paste into the text box alone', async () => {
    const page = await openApp();
    await paste(page, 'Call 416-555-0142');
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142']);
    await page.getByLabel('Text to search').press('End');
    await paste(page, ' or write');
    expect(await page.getByLabel('Text to search').inputValue()).to.equal('Call 416-555-0142 or write');
  });

  pageTest('searches a pasted address only when asked', async () => {
    const asked: unknown[] = [];
    const site = await listen((request, response) => {
      asked.push(request.url);
      response.setHeader('Content-Type', 'text/html').end('<p>Call 416-555-0142</p>');
    });
    const page = await openApp({ URL_ALLOWED_HOSTS: new URL(site).host });
    await paste(page, `${site}contact?a=1&b=2`);
    expect(await page.getByLabel('Address of a page').inputValue()).to.equal(`${site}contact?a=1&b=2`);
    expect(asked).to.deep.equal([]);
    await page.keyboard.press('Enter');
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142']);
    expect(asked).to.deep.equal(['/contact?a=1&b=2']);
  });

  pageTest('lists every country by name, searches again on a change, and remembers it', async () => {
    const page = await openApp({ DEFAULT_COUNTRY: 'FR' });
    const country = page.getByLabel('Country of local numbers');
    expect(await country.inputValue()).to.equal('FR');
    const codes = await country.evaluate((list: HTMLSelectElement) => [...list.options].map(({ value }) => value));
    expect(codes).to.have.members(getCountries());

    await searchText(page, 'Call 020 7946 0958');
    expect(await numbersShown(page)).to.deep.equal([]);
    expect(await page.locator('#results').innerText())
      .to.include('local to France')
      .and.include('change the country');
    await country.selectOption({ label: 'United Kingdom' });
    await page.getByRole('link', { name: '+44 20 7946 0958' }).waitFor();

    await page.reload({ waitUntil: 'networkidle' });
    expect(await country.inputValue()).to.equal('GB');
  });

  pageTest('asks for the key, says when it is wrong, and keeps it out of the command', async () => {
    const page = await openApp({ API_KEYS: 'open-sesame' });
    await page.getByLabel('API key').fill('wrong');
    await searchText(page, 'Call 416-555-0142');
    expect(await alertText(page)).to.include('not accepted');
    await page.getByLabel('API key').fill('open-sesame');
    await page.keyboard.press('Enter');
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142']);
    expect(await page.locator('pre').textContent())
      .to.include('Bearer $API_KEY')
      .and.not.include('open-sesame');
  });

  pageTest('asks for the key after a 401, if /health did not tell', async () => {
    const gateway = express().get('/health', (_request, response) => response.sendStatus(404));
    const page = await visit(await listen(gateway.use(createApp({ API_KEYS: 'open-sesame' }))));
    await searchText(page, 'Call 416-555-0142');
    expect(await alertText(page)).to.include('needs an API key');
    await page.keyboard.type('open-sesame\n');
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142']);
  });

  pageTest('works when the app is mounted under a path', async () => {
    const page = await visit(`${await listen(express().use('/phones', createApp()))}phones/`);
    await page.getByRole('radio', { name: 'Text' }).check();
    await press(page, 'Try an example');
    expect(await numbersShown(page)).to.have.length(4);
    expect(await page.locator('pre').textContent()).to.include('/phones/api/phonenumbers/report/text');
  });

  pageTest('posts the plain form and gets JSON without JavaScript', async () => {
    const page = await visit(await listen(createApp()), { javaScriptEnabled: false });
    expect(await page.locator('input:visible').count()).to.equal(2);
    await page.getByLabel('Choose files').setInputFiles(textFile('a.txt', 'Call 020 7946 0958'));
    await page.getByLabel('Country of local numbers').fill('gb');
    await press(page, 'Find numbers');
    expect(JSON.parse(await page.locator('pre').innerText())).to.deep.equal(['020 7946 0958']);
  });
});
