import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';

export function textFile(name: string, text: string) {
  return { name, mimeType: 'text/plain', buffer: Buffer.from(text) };
}

export function press(page: Page, name: string): Promise<void> {
  return page.getByRole('button', { name, exact: true }).click();
}

export async function searchText(page: Page, text: string): Promise<void> {
  await page.getByRole('radio', { name: 'Text' }).check();
  await page.getByLabel('Text to search').fill(text);
  await press(page, 'Find numbers');
}

/** Waits for the results, and gives the numbers of the main table. */
export async function numbersShown(page: Page): Promise<string[]> {
  await page.locator('#results:not([inert]) h2, #problem .notice').waitFor();
  const problem = await page.locator('#problem').textContent();
  if (problem) throw new Error(problem);
  return page.locator('table[aria-label="Phone numbers"] tbody th a:first-child').allTextContents();
}

export async function alertText(page: Page): Promise<string> {
  return page.getByRole('alert').locator('.notice').innerText();
}

export async function downloaded(page: Page, button: string): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
}

export function clipboardText(page: Page): Promise<string> {
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Puts text or a PNG on the real clipboard, and presses the paste keys. */
export async function paste(page: Page, content: string | Buffer): Promise<void> {
  const type = typeof content === 'string' ? 'text/plain' : 'image/png';
  await page.evaluate(
    ({ type, base64 }) => {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      return navigator.clipboard.write([new ClipboardItem({ [type]: new Blob([bytes], { type }) })]);
    },
    { type, base64: Buffer.from(content).toString('base64') },
  );
  await page.keyboard.press('ControlOrMeta+V');
}
