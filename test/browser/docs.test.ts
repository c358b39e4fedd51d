import { expect } from 'chai';
import { openApp, pageTest } from './harness.js';

describe('the API reference', () => {
  pageTest('is linked from the page, and lists the routes', async () => {
    const page = await openApp();
    await page.getByRole('link', { name: 'API reference' }).click();
    await page.locator('.opblock-summary-path').first().waitFor();
    expect(await page.locator('#reference').textContent()).to.include('/report/file');
  });
});
