import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, buildConnector } from 'undici';
import { SiftError } from '../errors.js';
import { isPublicAddress } from './address.js';

/** An agent that connects only to public addresses and to `allowedHosts` (`host` or `host:port`). */
export function createGuardedAgent(allowedHosts: string[]): Agent {
  const connectAnywhere = buildConnector({});
  const connectToPublic = buildConnector({ lookup: lookUpPublic });
  return new Agent({
    connect(target, callback) {
      const host = isIP(target.hostname) === 6 ? `[${target.hostname}]` : target.hostname;
      const port = target.port || (target.protocol === 'https:' ? '443' : '80');
      if (allowedHosts.includes(host) || allowedHosts.includes(`${host}:${port}`))
        return connectAnywhere(target, callback);
      // Node looks up only names, so a literal address is judged here.
      if (isIP(target.hostname) && !isPublicAddress(target.hostname)) return callback(refusal(host), null);
      return connectToPublic(target, callback);
    },
  });
}

/** The socket gets the very addresses that were checked, so a second DNS answer cannot swap them. */
const lookUpPublic: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, options, (error, found, family) => {
    if (error) return callback(error, found, family);
    const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
    callback(addresses.every(isPublicAddress) ? null : refusal(hostname), found, family);
  });
};

function refusal(host: string): SiftError {
  return new SiftError('address_refused', `${host} is not a public address. To allow it, add it to URL_ALLOWED_HOSTS.`);
}
