import { expect } from 'chai';
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import type { Report } from '../../src/present/report.js';
import { listen, openApp, pageTest } from './harness.js';
import { clipboardText, numbersShown, paste, press, searchText, textFile } from './user.js';

describe('the page’s curl command, run in a shell', () => {
  let folder: string;
  beforeEach(async () => (folder = await mkdtemp(join(tmpdir(), 'phonesift-'))));
  afterEach(() => rm(folder, { recursive: true }));

  async function runCommand(page: Page): Promise<Report> {
    await numbersShown(page);
    await page.getByText('The same search with curl').click();
    await press(page, 'Copy command');
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    const env = { PATH: process.env.PATH, API_KEY: 'open-sesame' };
    const { stdout } = await promisify(execFile)('sh', ['-c', await clipboardText(page)], { cwd: folder, env });
    return JSON.parse(stdout);
  }

  pageTest('sends text with quotes, signs and tabs unchanged', async () => {
    const text = '@it\'s "$(echo a)" `echo b` & 5%\t+1 416-555-0142 \\ é!';
    const page = await openApp({ API_KEYS: 'open-sesame' });
    await page.getByLabel('API key').fill('open-sesame');
    await searchText(page, text);
    expect((await runCommand(page)).numbers[0].occurrences[0].context).to.equal(text);
  });

  pageTest('reads a long text from a file', async () => {
    const text = `${'word '.repeat(1000)}call 416-555-0142`;
    await writeFile(join(folder, 'text.txt'), text);
    const page = await openApp();
    await searchText(page, text);
    expect((await runCommand(page)).numbers[0].e164).to.equal('+14165550142');
    expect(await page.locator('pre').innerText()).to.match(/^# Save the text as text.txt/);
  });

  pageTest('sends files whatever their names', async () => {
    const names = ['plain.txt', '-', "it's $(echo a); b,c.txt", 'a "b" \\c.txt'];
    const files = names.map((name, index) => textFile(name, `Call 416-555-010${index}`));
    for (const { name, buffer } of files) await writeFile(join(folder, name), buffer);
    const page = await openApp();
    await page.getByLabel('Choose files').setInputFiles(files);
    expect((await runCommand(page)).numbers).to.have.length(names.length);
  });

  pageTest('sends an address with a query of its own', async () => {
    const site = await listen(({ url }, response) => response.end(url === '/?a=1&b=[2]' ? 'Call 416-555-0142' : 'No'));
    const page = await openApp({ URL_ALLOWED_HOSTS: new URL(site).host });
    await paste(page, `${site}?a=1&b=[2]`);
    await press(page, 'Find numbers');
    expect((await runCommand(page)).numbers[0].e164).to.equal('+14165550142');
  });
});
