import type { Server } from 'node:http';
import type { Socket } from 'node:net';

/** Each request that is read from a connection is held in memory until those before it are answered. */
const MOST_PIPELINED = 32;

/** Keeps track of a server's connections, and bounds them. */
export class Connections {
  /** The requests in flight on each, the one that has been quiet for longest first. */
  private readonly loads = new Map<Socket, number>();

  constructor(
    server: Server,
    private readonly most: number,
  ) {
    server.on('connection', (socket) => this.add(socket));
    server.prependListener('request', ({ socket }, response) => {
      if (this.changeLoad(socket, 1) > MOST_PIPELINED) socket.destroy();
      response.once('close', () => this.changeLoad(socket, -1));
    });
  }

  /** Those with no request in flight: idle, silent from the start, or halfway through a request's head. */
  *quiet(): Generator<Socket> {
    for (const [socket, load] of this.loads) if (load === 0) yield socket;
  }

  /** At the limit a quiet connection makes way, so that holding many open keeps nobody out. */
  private add(socket: Socket): void {
    socket.setMaxListeners(2 * MOST_PIPELINED).once('close', () => this.loads.delete(socket));
    if (this.loads.set(socket, 0).size <= this.most) return;
    const [longestQuiet = socket] = this.quiet();
    this.loads.delete(longestQuiet);
    longestQuiet.destroy();
  }

  private changeLoad(socket: Socket, change: number): number {
    const load = (this.loads.get(socket) ?? 0) + change;
    if (this.loads.delete(socket)) this.loads.set(socket, load);
    return load;
  }
}
