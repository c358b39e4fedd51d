import { collectGarbage } from '../collect-garbage.js';
import { MB } from '../settings/limits.js';

const MOST_GROWTH_BYTES = 40 * MB;

/** Of the whole process, since the last collection. */
let leastResidentBytes = Infinity;

/** A collection takes longer than a small picture does, so it waits until there may be enough to free. */
export async function collectIfGrown(): Promise<void> {
  const resident = process.memoryUsage.rss();
  leastResidentBytes = Math.min(leastResidentBytes, resident);
  if (resident - leastResidentBytes < MOST_GROWTH_BYTES) return;
  await collectGarbage();
  leastResidentBytes = process.memoryUsage.rss();
}
