// Released test suites import these from here.
export { DEFAULT_LIMITS, MB, type Limits } from './settings/limits.js';
