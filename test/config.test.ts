import { expect } from 'chai';
import { readConfig } from '../src/settings/config.js';

describe('settings', () => {
  it('give a 512 MB dyno one worker', () => expect(readConfig({ MEMORY_AVAILABLE: '512' }).workers).to.equal(1));

  it('are read in any letter case, and empty means unset', () => {
    const config = readConfig({
      DEFAULT_COUNTRY: 'uk',
      OCR_ENGINE: 'Tesseract',
      PORT: '',
      URL_ALLOWED_HOSTS: 'Intranet:80, ::1',
    });
    expect(config).to.deep.include({
      defaultCountry: 'GB',
      ocrEngine: 'tesseract',
      port: 3000,
      allowedHosts: ['intranet:80', '[::1]'],
    });
  });

  const bad = {
    PORT: '70000',
    DEFAULT_COUNTRY: 'XX',
    MAX_FILE_MB: '-1',
    API_KEYS: ',',
    TRUST_PROXY: 'maybe',
    CORS_ORIGINS: 'app',
    LOG_LEVEL: 'loud',
  };
  for (const [name, value] of Object.entries(bad)) {
    it(`name a bad ${name}`, () =>
      expect(() => readConfig({ [name]: value })).to.throw(new RegExp(`^${name} must be .*"${value}"`)));
  }
});
