// Words that announce an extension. They match in any letter case, with or without a full stop.

export const EXTENSION_WORDS = `
  extension extn exten ext ex xtn xt x local loc
  poste pte p
  durchwahl dw apparat app nebenstelle nst klappe kl intern
  extensión anexo anx interno int ramal rml r extensão
  toestel tst doorkiesnummer
  anknytning ankn lokal lok alanumero
  wewnętrzny wewn wew w linka klapka mellék interior
  dahili εσωτερικό εσωτ εσ
  добавочный доб внутренний внутр вн додатковий дод вътр
  内線 内线 內線 分机 分機 转分机 轉分機 转 轉 내선 교환
  ต่อ máy_lẻ pesawat pes sambungan samb
  שלוחה تحويلة تحويله داخلي داخلی فرعي एक्सटेंशन विस्तार
`;

/** Words that join the numbers of a list. */
export const CONJUNCTIONS =
  'or and ou et oder und o y e of en eller og och lub albo nebo veya atau или и 或 或者 和 または 또는';

/** Words that may lead from a number to its extension. */
export const EXTENSION_LEADS = 'at on and then with dial press enter ask_for choose select au puis mit con com';
