import { PDFDocument } from 'pdf-lib';
import sharp from 'sharp';
import { newPage } from './harness.js';

export const LETTER = `Tel: 416-555-0142 ext. 12
Fax: +44 20 7946 0958
Order no. 9055550163
Or call (416) 555-0142 at night.`;

export const HTML_NAME = `<img src=x onerror=alert(1)>'.txt`;
export const HTML_TEXT = 'A <b onclick=alert(2)>call</b> 416-555-0142 <img src=x onerror=alert(3)>';

/** A picture with one number, and where that number's line truly is. */
export async function screenshot() {
  const page = await newPage({ viewport: { width: 900, height: 500 } });
  await page.setContent(`<body style="font: 32px sans-serif; margin: 60px"><p>Harbour Books</p>
    <p style="margin: 160px 0 0 240px"><span>Tel: 416-555-0142</span></p>`);
  const sample = { png: await page.screenshot(), width: 900, line: (await page.locator('span').boundingBox())! };
  await page.close();
  return sample;
}

export async function scannedPdf(pages: number) {
  const pdf = await PDFDocument.create();
  const image = await pdf.embedPng((await screenshot()).png);
  for (let page = 0; page < pages; page++) pdf.addPage([450, 250]).drawImage(image, { width: 450, height: 250 });
  return { name: 'scan.pdf', mimeType: 'application/pdf', buffer: Buffer.from(await pdf.save()) };
}

/** A page of real text, with more pictures than are read by default. */
export async function illustratedPdf() {
  const pdf = await PDFDocument.create();
  for (let shade = 0; shade < 10; shade++) {
    const background = { r: 200 + shade, g: 200, b: 200 };
    const png = await sharp({ create: { width: 400, height: 200, channels: 3, background } })
      .png()
      .toBuffer();
    const page = pdf.addPage();
    page.drawText('Call 416-555-0142 about the picture below.\n'.repeat(12), { x: 40, y: 760, size: 12 });
    page.drawImage(await pdf.embedPng(png), { x: 40, y: 100, width: 200, height: 100 });
  }
  return { name: 'album.pdf', mimeType: 'application/pdf', buffer: Buffer.from(await pdf.save()) };
}
