import { expect } from 'chai';
import { EventEmitter, once } from 'node:events';
import { listen, openApp, pageTest } from './harness.js';
import { scannedPdf } from './samples.js';
import { alertText, numbersShown, paste, press, searchText, textFile } from './user.js';

describe('the page’s progress and errors', () => {
  pageTest('shows how far a slow upload is', async () => {
    const page = await openApp();
    const session = await page.context().newCDPSession(page);
    const slow = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 200_000 };
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', slow);
    await page.getByLabel('Choose files').setInputFiles(textFile('big.txt', 'word '.repeat(2_000_000)));
    await page.getByText(/^Uploading big.txt: [1-9]\d?%$/).waitFor();
    expect(Number(await page.getByRole('progressbar').getAttribute('value'))).to.be.within(0.01, 0.99);
  });

  pageTest('counts the pages of a scan, cancels, and can search again', async () => {
    const scan = await scannedPdf(100);
    const page = await openApp();
    await page.getByLabel('Choose files').setInputFiles(scan);
    await page.getByText(/^Reading scan.pdf: page [1-9]\d? of 100$/).waitFor();
    expect(Number(await page.getByRole('progressbar').getAttribute('value'))).to.be.within(0.001, 0.99);
    await press(page, 'Cancel');
    expect(await alertText(page)).to.include('Cancelled');
    expect(await page.getByRole('progressbar').isVisible()).to.equal(false);
    await page.getByLabel('Choose files').setInputFiles(textFile('a.txt', 'Call 647-555-0119'));
    expect(await numbersShown(page)).to.deep.equal(['+1 647 555 0119']);
  });

  pageTest('shows the numbers found so far beside a scan’s time-out', async () => {
    const scan = await scannedPdf(200);
    const page = await openApp({ STREAM_TIMEOUT_SECONDS: '6' });
    await page.getByLabel('Choose files').setInputFiles([textFile('a.txt', 'Call 647-555-0119'), scan]);
    expect(await alertText(page)).to.match(/did not finish within 6 s.*found so far/s);
    expect(await page.locator('#results').innerText()).to.match(/scan\.pdf: The time ran out.*\+1 647 555 0119/s);
  });

  pageTest('stops the server’s work on cancel, and gives the focus back', async () => {
    const events = new EventEmitter();
    const site = await listen((_request, response) => events.emit('asked', response));
    const page = await openApp({ URL_ALLOWED_HOSTS: new URL(site).host, DOWNLOAD_TIMEOUT_SECONDS: '600' });
    await paste(page, site);
    const [[response]] = await Promise.all([once(events, 'asked'), press(page, 'Find numbers')]);
    await Promise.all([once(response, 'close'), press(page, 'Cancel')]);
    expect(await page.locator(':focus').innerText()).to.equal('Find numbers');
  });

  pageTest('explains an error from before the stream, one within it, and a lost connection', async () => {
    const page = await openApp({ MAX_FILES: '1' });
    await page.getByLabel('Choose files').setInputFiles([textFile('a.txt', 'a'), textFile('b.txt', 'b')]);
    expect(await alertText(page)).to.include('Send less at a time');
    await page.getByLabel('Choose files').setInputFiles(textFile('a.txt', ''));
    expect(await alertText(page))
      .to.include('a.txt')
      .and.include('empty');
    await page.context().setOffline(true);
    await searchText(page, 'Call 416-555-0142');
    expect(await alertText(page)).to.include('Check your connection');
  });
});
