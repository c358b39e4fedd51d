// Preloaded with --import. While the file named by BROKEN_WHILE exists, sharp fails to load as it does without its binary.
import { existsSync } from 'node:fs';
import { register } from 'node:module';
import process from 'node:process';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) register(import.meta.url);

export function resolve(specifier, context, next) {
  if (specifier !== 'sharp' || !existsSync(process.env.BROKEN_WHILE)) return next(specifier, context);
  return {
    url: 'data:text/javascript,export default 0; throw new Error("Could not load the sharp module")',
    shortCircuit: true,
  };
}
