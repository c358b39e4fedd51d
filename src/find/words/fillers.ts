// Words that may stand between a label and its number. They are spelt like those in `phone.ts`.

export const NUMBER_WORDS = `
  *number numbers no nos num nbr nr nro núm n° nº n.º n.° n.o núm. № # numéro número números numer *nummer nummern *nummeret nomor nombor
  číslo szám numarası numara số номер αριθμός 号码 號碼 号 號 番号 번호
  หมายเลข เลขที่ เบอร์ *رقم شماره מספר नंबर संख्या
  নম্বর
`;

/** They tie any label to its number: `the order number is …`. */
export const LINKING_WORDS = `
  is was are of the est de du la le ist lautet es é do da del è di er är jest это value
  sob sob_o sob_a com_o bajo_el con_el sous_le unter_der under
  是 为 為 は が です 는 은 هو है
`;

/** They tie only a phone label to its number: `call us at …`, but not `ask about your order at …`. */
export const REACHING_WORDS = `
  at on us me him her them now today free please via or and any_time last_time next_time this_time some_time money_order mail_order
  au nous moi sie uns mich an unter bitte al nos para pelo allo il ons naar op mig meg oss os på pod na по нам на على ل
`;
