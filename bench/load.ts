import autocannon from 'autocannon';
import { compare, median, printComparison } from './measure.js';
import { API, startBaseline, startOurs, type Server } from './servers.js';
import { addressBook, contacts } from './texts.js';

const ROUNDS = 5;
const SHORT_GET = `${API}/parse/text/${encodeURIComponent('Seneca Phone Number: 416-491-5050')}`;

async function requestsPerSecond({ origin }: Server): Promise<number> {
  const result = await autocannon({ url: origin + SHORT_GET, connections: 16, duration: 3 });
  if (result.non2xx + result.errors > 0) throw new Error('Some requests failed.');
  return result.requests.average;
}

async function upload({ origin }: Server, form: FormData): Promise<number> {
  const response = await fetch(`${origin}${API}/parse/file`, { method: 'POST', body: form });
  return ((await response.json()) as string[]).length;
}

const [ours, baseline] = await Promise.all([startOurs(), startBaseline()]);
try {
  const rounds: [number, number][] = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await requestsPerSecond(ours), await requestsPerSecond(baseline)]);
  const [ourRate, theirRate] = [median(rounds.map(([rate]) => rate)), median(rounds.map(([, rate]) => rate))];
  console.log(
    `short GETs: ${ourRate.toFixed(0)} a second, baseline ${theirRate.toFixed(0)}, ${(ourRate / theirRate).toFixed(2)}×`,
  );

  for (const [shape, csv] of Object.entries({ narrow: contacts(100_000), wide: addressBook(100_000) })) {
    const form = new FormData();
    form.set('file', new Blob([csv]), 'contacts.csv');
    const sides = { ours: () => upload(ours, form), baseline: () => upload(baseline, form) };
    const found = `${await sides.ours()} found, baseline ${await sides.baseline()}`;
    printComparison(await compare(`100,000-row CSV, ${shape} (${found})`, sides));
  }
} finally {
  await Promise.all([ours.stop(), baseline.stop()]);
}
