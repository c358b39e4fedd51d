/** A font, a colour, a size, or a switch of style. */
const STYLE_CODE = /&(?:"[^"]*"|K[\dA-F+-]{6}|\d{1,2}|[BIUESXYOH])/g;
/** A section (left, centre, right) or a field, such as the page number. */
const OTHER_CODE = /&[A-Z]/g;

/** A sheet's printed header or footer, without Excel's codes. */
export function marginText(coded: string): string {
  return coded.replace(STYLE_CODE, '').replace(OTHER_CODE, '\t').trim();
}
