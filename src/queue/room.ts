import type { Config } from '../settings/config.js';
import { Spool } from './spool.js';
import type { Ticket } from './ticket.js';

/** Only address space is set aside, so this can be ample: a job's file may come from a server with higher limits. */
const HEADROOM = 4;

/** What a request or a job's task needs to take in its input. */
export interface Room {
  config: Config;
  ticket: Ticket;
  spool: Spool;
}

export function roomFor(ticket: Ticket, config: Config): Room {
  const { limits, jobs } = config;
  return {
    config,
    ticket,
    spool: new Spool(ticket, HEADROOM * Math.ceil(Math.max(limits.requestBytes, limits.fileBytes, jobs.resultBytes))),
  };
}
