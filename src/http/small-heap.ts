// Imported first by the server, for its effect: V8 sizes its heap for the machine, and never gives the young part back.
import { setFlagsFromString } from 'node:v8';

setFlagsFromString('--semi-space-growth-factor=1');
setFlagsFromString('--heap-growing-percent=30');
