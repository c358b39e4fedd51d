#!/usr/bin/env node
import { readConfig } from './config.js';
import { serve } from './http/server.js';

await serve(readConfig(process.env));
