import { strToU8, zipSync } from 'fflate';
import { PDFDocument, StandardFonts } from 'pdf-lib';

const LINES_A_PAGE = 45;
const PROSE = 'The committee met on 12 March 2024 and approved $41,250 for the second stage of the works.';
const RUN_STYLE = '<w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:sz w:val="22"/></w:rPr>';

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const phone = (index: number): string => `416-555-${String(index % 10_000).padStart(4, '0')}`;
const line = (index: number): string => (index % 15 === 0 ? `For details, call ${phone(index)} before noon.` : PROSE);
const contact = (index: number): string[] => [
  `Person ${index}`,
  `person${index}@example.com`,
  phone(index),
  'Toronto',
  `${index} Main Street, Unit 4`,
];
const contacts = (rows: number): string[][] => [['Name', 'Email', 'Phone', 'City', 'Address'], ...times(rows, contact)];

function pack(parts: Record<string, string>): Buffer {
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
}

export async function textPdf(pages: number): Promise<Buffer> {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  for (let page = 0; page < pages; page++) {
    const text = times(LINES_A_PAGE, (index) => line(page * LINES_A_PAGE + index)).join('\n');
    pdf.addPage().drawText(text, { x: 50, y: 790, size: 10, lineHeight: 16, font });
  }
  return Buffer.from(await pdf.save());
}

/** A paragraph a line, with no formatting at all or with as much as Word gives ordinary text. */
export function docx(pages: number, isFormatted: boolean): Buffer {
  const [paragraphStyle, runStyle] = isFormatted ? ['<w:pPr><w:spacing w:after="0"/></w:pPr>', RUN_STYLE] : ['', ''];
  const body = times(
    pages * LINES_A_PAGE,
    (index) => `<w:p>${paragraphStyle}<w:r>${runStyle}<w:t>${line(index)}</w:t></w:r></w:p>`,
  );
  const namespace = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
  return pack({
    'word/document.xml': `<w:document xmlns:w="${namespace}"><w:body>${body.join('')}</w:body></w:document>`,
  });
}

export function contactsCsv(rows: number): Buffer {
  const quoted = (field: string): string => (field.includes(',') ? `"${field}"` : field);
  return Buffer.from(
    contacts(rows)
      .map((fields) => `${fields.map(quoted).join()}\r\n`)
      .join(''),
  );
}

export function contactsXlsx(rows: number): Buffer {
  const cell = (text: string): string => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const data = contacts(rows).map((fields) => `<row>${fields.map(cell).join('')}</row>`);
  return pack({
    'xl/workbook.xml': '<workbook><sheets><sheet name="Contacts"/></sheets></workbook>',
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${data.join('')}</sheetData></worksheet>`,
  });
}
