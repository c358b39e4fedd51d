// Deletes from a production install what this machine will never load. For a slug or an image, not for a checkout.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

const RUNTIMES = 'node_modules/onnxruntime-node/bin';

function removeFrom(folder, isUnused) {
  for (const name of existsSync(folder) ? readdirSync(folder, { recursive: true }) : []) {
    if (isUnused(name.split(/[\\/]/))) rmSync(join(folder, name), { recursive: true, force: true });
  }
}

removeFrom(RUNTIMES, ([, platform = process.platform, arch = process.arch]) => {
  return platform !== process.platform || arch !== process.arch;
});
removeFrom('node_modules', (path) => /\.[cm]?js\.map$|\.css\.map$/.test(path.at(-1)));
