import type { Backend } from '../jobs/index.js';
import type { Means } from '../means.js';
import type { Charge } from './access.js';

export interface Services extends Means {
  backend: Promise<Backend>;
  charge: Charge;
}
