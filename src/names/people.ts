import { foldedWords, phrasesOf } from './terms.js';

/** Titles, kin, and common given names. A list needs only one of them, so the table need not be whole. */
const PERSONAL_WORDS = new Set(
  phrasesOf(`
    mr mrs ms miss mx dr prof rev herr frau mme mlle sr sra dott aunt auntie uncle grandma grandpa
    aaron abdul adam ahmed aisha alan albert alex alexander ali alice alicia amanda amir amit amy ana andre andrea andrew andy
    angela ann anna anne anthony antonio arjun ashley ava barbara ben benjamin beth betty bill bob bobby brenda brian bruno
    camille carl carla carlos carmen carol caroline catherine charles charlie charlotte chen chloe chris christine christopher
    claire clara cynthia dan dana daniel dave david deborah dennis diana diane diego dmitri donna ed edward elena eli elizabeth
    ella ellen emily emma eric erin ethan eva eve fatima felix fiona francesco francisco frank fred gabriel gary george giovanni
    giulia grace greg hana hannah hans harry hassan heather heidi helen henry hiro hugo ian ibrahim ines irene isabel isabella
    ivan jack jacob jake james jan jane janet jason javier jean jeff jen jennifer jenny jessica jill jim joao joe john jon jorge
    jose joseph josh juan judy julia julie karen kate katie keith kelly ken kenji kevin kim kyle lars laura lauren lea lee leo li
    liam lily linda lisa liz louis luca lucas lucia lucy luis luke manuel marc marco margaret maria marie mario mark marta martin
    mary matt matthew max maya megan mehmet mei melissa mia michael michelle miguel mike mohamed mohammed monica muhammad nadia
    nancy natalie nathan nick nicolas nicole nina noah nora olga oliver olivia omar oscar pablo pat patricia patrick paul paula
    pedro pete peter phil pierre priya rachel rafael rahul raj ravi rebecca richard rick rita rob robert rosa rose rui ruth ryan
    sam samuel sandra sara sarah scott sean sergio sharon simon sofia sophia sophie stefan stephen steve steven sue susan ted
    thomas tim tina tom tony uwe victor wei wendy will william yuki yusuf zoe
    александр алексей анна андрей дмитрий елена иван ирина мария михаил наталья ольга саша сергей татьяна
    أحمد محمد علي فاطمة سارة خالد عمر דוד משה שרה יוסי דנה
  `),
);
/** Chinese, Japanese and Korean names start with the family's, and these are the commonest. */
const CHINESE_OR_KOREAN_FAMILY = '[王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫林김이박최정강조윤]';
const JAPANESE_FAMILY = '佐藤|鈴木|高橋|田中|伊藤|渡辺|山本|中村|小林|山田';
const EASTERN_NAME = new RegExp(String.raw`^(?:${CHINESE_OR_KOREAN_FAMILY}\p{Lo}{1,2}$|${JAPANESE_FAMILY})`, 'u');

/** Whether a name is surely a person's, rather than a department's or a town's. */
export function isPersonal(name: string): boolean {
  return EASTERN_NAME.test(name) || foldedWords(name).some((word) => PERSONAL_WORDS.has(word));
}
