import autocannon from 'autocannon';
import { compare, median, printComparison } from './measure.js';
import { API, startBaseline, startOurs, type Server } from './servers.js';
import { contacts } from './texts.js';

const ROUNDS = 5;
const SHORT_GET = `${API}/parse/text/${encodeURIComponent('Seneca Phone Number: 416-491-5050')}`;

async function requestsPerSecond({ origin }: Server): Promise<number> {
  const result = await autocannon({ url: origin + SHORT_GET, connections: 16, duration: 3 });
  if (result.non2xx + result.errors > 0) throw new Error('Some requests failed.');
  return result.requests.average;
}

const form = new FormData();
form.set('file', new Blob([contacts(100_000)]), 'contacts.csv');
async function uploadContacts({ origin }: Server): Promise<number> {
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

  const name = `100,000-row CSV (${await uploadContacts(ours)} found, baseline ${await uploadContacts(baseline)})`;
  printComparison(await compare(name, { ours: () => uploadContacts(ours), baseline: () => uploadContacts(baseline) }));
} finally {
  await Promise.all([ours.stop(), baseline.stop()]);
}
