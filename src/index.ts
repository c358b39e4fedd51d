import type { Express } from 'express';
import { createRequire } from 'node:module';
import type * as config from './settings/config.js';
import { DEFAULT_COUNTRY } from './find/country.js';
import { findMatches } from './find/index.js';
import type { Confidence, Match } from './find/match.js';
import type * as app from './http/app.js';
import { parseOptions } from './settings/options.js';
import type { Settings } from './settings/reader.js';

/** Every occurrence of a valid phone number in `text`, in order. `country` is as the API's option: `GB`, `GB,IE` or `auto`. */
export function findNumbers(text: string, options: { country?: string; minConfidence?: Confidence } = {}): Match[] {
  if (typeof text !== 'string') throw new TypeError('findNumbers takes a string. Decode a Buffer first.');
  return findMatches(text, parseOptions(options, { country: DEFAULT_COUNTRY }));
}

/** The whole service as an Express app. `settings` take the environment variables' names, and override them. */
export function createApp(settings: Settings = {}): Express {
  // Loaded here, so that a program that only finds numbers loads no server.
  const require = createRequire(import.meta.url);
  const { readConfig } = require('./settings/config.js') as typeof config;
  const { createService } = require('./http/app.js') as typeof app;
  return createService(readConfig({ ...process.env, ...settings })).app;
}
