import { PDFDocument } from 'pdf-lib';
import { fixture } from './service.js';

/** A PDF whose every page is a picture of (416) 555-0190, so that each needs OCR. */
export async function scannedPdf(pages) {
  const pdf = await PDFDocument.create();
  const picture = await pdf.embedPng(fixture('banner.png'));
  for (let index = 0; index < pages; index++) {
    const page = pdf.addPage([picture.width / 2, picture.height / 2]);
    page.drawImage(picture, { width: page.getWidth(), height: page.getHeight() });
  }
  return Buffer.from(await pdf.save());
}
