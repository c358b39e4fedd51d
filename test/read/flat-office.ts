const wordRun = (text: string) => `<w:r><w:rPr><w:b/></w:rPr><w:t>${text}</w:t></w:r>`;
const wordParagraph = (...texts: string[]) => `<w:p>${texts.map(wordRun).join('')}</w:p>`;
const SECTION_END = `<w:p><w:pPr><w:tabs><w:tab/></w:tabs><w:sectPr><w:hdr>${wordParagraph('Head')}</w:hdr></w:sectPr></w:pPr></w:p>`;
const BODY = `<w:body>${SECTION_END}${wordParagraph('416-', '555', '-0123')}<w:p><w:hlink w:dest="tel:0124">${wordRun('Call')}</w:hlink></w:p></w:body>`;

export const WORD_2003 = `<?xml version="1.0"?><w:wordDocument xmlns:w="w"><o:Words>4165550199</o:Words>${BODY}</w:wordDocument>`;

export const WORD_PACKAGE = `<?xml version="1.0"?><pkg:package xmlns:pkg="p">
  <pkg:part><pkg:xmlData><Relationship Target="word/document.xml"/></pkg:xmlData></pkg:part>
  <pkg:part><pkg:xmlData><w:document>${BODY}</w:document></pkg:xmlData></pkg:part>
</pkg:package>`;

const data = (text: string, type = 'String') => `<Data ss:Type="${type}">${text}</Data>`;

export const EXCEL_2003 = `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
  <Styles><Style ss:ID="s"><NumberFormat ss:Format="000\\-000\\-0000"/></Style></Styles>
  <Worksheet ss:Name="Staff"><Table>
    <Row><Cell ss:MergeAcross="1">${data('Name')}</Cell><Cell>${data('Order')}</Cell><Cell>${data('Fax')}</Cell></Row>
    <Row ss:Index="3">
      <Cell ss:HRef="tel:0124">${data('Ann')}<Comment>${data('<B>01</B>07')}</Comment></Cell>
      <Cell ss:Index="4" ss:StyleID="s">${data('4165550123', 'Number')}</Cell>
    </Row>
  </Table><PageSetup><Footer x:Data="&amp;L0102"/></PageSetup></Worksheet>
</Workbook>`;
