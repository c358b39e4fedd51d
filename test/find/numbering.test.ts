import { expect } from 'chai';
import fc from 'fast-check';
import { getCountries, getCountryCallingCode, parsePhoneNumberFromString as parse } from 'libphonenumber-js/max';
import { describeNumber, formatNumber } from '../../src/find/format.js';
import { CALLING_CODES, rawPlanOf } from '../../src/find/numbering/metadata.js';
import { planAt } from '../../src/find/numbering/plan.js';
import { examplesOf } from './examples.js';

describe('numbering plans', () => {
  it('give the library’s verdict on random and nearly valid digits in every region', () => {
    const regions = [...getCountries(), ...CALLING_CODES];
    for (const [seed, region] of regions.entries()) {
      const code = rawPlanOf(region).callingCode();
      const plan = planAt(code);
      const random = fc.sample(fc.array(fc.nat(9), { minLength: 2, maxLength: 14, size: 'max' }), {
        seed,
        numRuns: 120,
      });
      const near = examplesOf(region, 3).flatMap((digits, index) => [
        digits,
        digits.slice(0, -1),
        `${digits}${index % 10}`,
        `${digits[0]}${index % 10}${digits.slice(2)}`,
      ]);
      for (const digits of [...random.map((list) => list.join('')), ...near]) {
        const theirs = parse(`+${code}${digits}`);
        // The library may take a trunk prefix off; the verdict is on what it kept.
        const kept = theirs?.nationalNumber ?? digits;
        expect(plan.judge(kept).isValid, `+${code} ${kept}`).to.equal(theirs?.isValid() ?? false);
      }
    }
  });

  it('print every type of number as the library does', () => {
    for (const country of getCountries()) {
      for (const digits of examplesOf(country, 4)) {
        const e164 = `+${getCountryCallingCode(country)}${digits}`;
        const theirs = parse(e164);
        expect(describeNumber(e164).uri).to.equal(`tel:${e164}`);
        expect(formatNumber(e164, undefined, 'auto', country)).to.equal(theirs.formatNational());
        expect(formatNumber(e164, undefined, 'international', country)).to.equal(theirs.formatInternational());
      }
    }
  });
});
