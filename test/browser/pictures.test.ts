import { expect } from 'chai';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { openApp, pageTest, PHONE } from './harness.js';
import { illustratedPdf, screenshot } from './samples.js';
import { numbersShown, paste, press } from './user.js';

const TOLERANCE_PIXELS = 25;

describe('the page’s pictures', () => {
  async function expectOutline(page: Page, { width, line }: Awaited<ReturnType<typeof screenshot>>) {
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142']);
    const outline = (await page.locator('figure rect').boundingBox())!;
    const image = (await page.locator('figure img').boundingBox())!;
    const scale = width / image.width;
    expect((outline.x - image.x) * scale).to.be.closeTo(line.x, TOLERANCE_PIXELS);
    expect((outline.y - image.y) * scale).to.be.closeTo(line.y, TOLERANCE_PIXELS);
    expect(outline.width * scale).to.be.closeTo(line.width, 2 * TOLERANCE_PIXELS);
  }

  pageTest('outlines the number’s line in a pasted screenshot, small and enlarged', async () => {
    const sample = await screenshot();
    const page = await openApp();
    await paste(page, sample.png);
    await expectOutline(page, sample);
    await page.getByRole('button', { name: 'Enlarge' }).click();
    await expectOutline(page, sample);
    await page.locator('tbody tr').hover();
    expect(await page.locator('rect.pointed').count()).to.equal(1);
  });

  pageTest('outlines it in a photo taken with the phone on its side', async () => {
    const sample = await screenshot();
    const buffer = await sharp(sample.png).rotate(-90).withMetadata({ orientation: 6 }).jpeg().toBuffer();
    const page = await openApp({}, PHONE);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Take a photo').tap()]);
    await chooser.setFiles({ name: 'photo.jpg', mimeType: 'image/jpeg', buffer });
    await expectOutline(page, sample);
  });

  pageTest('still gives the numbers of a picture that the browser cannot show', async () => {
    const buffer = await sharp((await screenshot()).png)
      .tiff()
      .toBuffer();
    const page = await openApp();
    await page.getByLabel('Choose files').setInputFiles({ name: 'fax.tif', mimeType: 'image/tiff', buffer });
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142']);
    await page.getByText('this browser cannot show it').waitFor();
    expect(await page.locator('figure img').count()).to.equal(0);
  });

  pageTest('warns of pictures that were skipped, and reads them on request', async () => {
    const page = await openApp();
    await page.getByLabel('Choose files').setInputFiles(await illustratedPdf());
    const warning = page.locator('.notice.warning');
    expect(await warning.innerText()).to.include('album.pdf: 2 pictures were not read');
    await press(page, 'Read every picture');
    await warning.waitFor({ state: 'detached' });
    expect(await numbersShown(page)).to.deep.equal(['+1 416 555 0142']);
    expect(await page.locator('pre').textContent()).to.include('ocr=all');
  });
});
