interface Kept {
  /** The name under which mammoth knows its like. */
  as?: string;
  attributes?: string[];
}

/** The elements that bear on the text. Any other is dropped, but what it holds is not. */
export const KEPT = new Map<string, Kept>(
  Object.entries({
    p: {},
    r: {},
    t: {},
    tab: {},
    br: {},
    noBreakHyphen: {},
    tbl: {},
    tr: {},
    tc: {},
    del: {},
    moveFrom: {},
    instrText: {},
    sym: { attributes: ['font', 'char'] },
    fldChar: { attributes: ['fldCharType'] },
    cr: { as: 'br' },
    ptab: { as: 'tab' },
    footnoteReference: { as: 'tab' },
    endnoteReference: { as: 'tab' },
    // mammoth moves what a `pict` holds out of the line that it is anchored in.
    txbxContent: { as: 'pict' },
  }),
);

/** Tab stops, earlier formatting, ruby text, and the second copy of each shape that is there for old programs. */
export const SKIPPED: ReadonlySet<string> = new Set([
  'pPr',
  'rPrChange',
  'tcPrChange',
  'trPrChange',
  'sdtPr',
  'rt',
  'Fallback',
]);

/** Word 2003's XML keeps a section's headers and footers among the settings of its last paragraph. */
export const SKIPPED_IN_FLAT_FILE: ReadonlySet<string> = new Set(
  [...SKIPPED].map((name) => (name === 'pPr' ? 'tabs' : name)),
);
