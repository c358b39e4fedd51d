// This table has a key for every country that the library knows, at a twentieth of the size of its metadata.
import examples from 'libphonenumber-js/mobile/examples';
import { byId, element } from '../dom.js';
import { countryName } from '../words.js';

const STORAGE_KEY = 'phonesift.country';
const CODES = Object.keys(examples);
const DETECT = 'auto';

export const country = createCountryList();
/** Home, for detection. */
let region = browserRegion();

/** What the user chose before comes first. Then the page detects, unless the operator fixed the country. */
export function startCountry(serverCountry: string, isFixed: boolean): void {
  region ??= serverCountry || undefined;
  const chosen = country.value;
  if (!isFixed) country.prepend(new Option('Detect automatically', DETECT));
  country.value = chosen || (isFixed ? serverCountry : DETECT);
}

/** As the API's option. */
export function readCountry(): string {
  return country.value === DETECT && region ? `${region},${DETECT}` : country.value;
}

function browserRegion(): string | undefined {
  const regions = navigator.languages.map((language) => /-([A-Z]{2})\b/.exec(language)?.[1] ?? '');
  return regions.find((code) => CODES.includes(code));
}

/** Puts a list of names in place of the plain form's two-letter field. */
function createCountryList(): HTMLSelectElement {
  const options = CODES.map((code) => new Option(countryName(code), code));
  options.sort((a, b) => a.text.localeCompare(b.text, 'en'));
  const list = element('select', { id: 'country', name: 'country' }, ...options);
  byId('country', HTMLInputElement).replaceWith(list);
  list.value = withStorage((storage) => storage.getItem(STORAGE_KEY)) ?? '';
  list.addEventListener('change', () => withStorage((storage) => storage.setItem(STORAGE_KEY, list.value)));
  return list;
}

/** A browser that blocks site data throws at the first touch of its storage. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
