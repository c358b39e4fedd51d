// Released test suites import it from here.
export { readConfig } from './settings/config.js';
