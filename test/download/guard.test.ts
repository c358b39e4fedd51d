import { expect } from 'chai';
import { guardFor } from '../../src/download/guard.js';

describe('the guard', () => {
  it('refuses the ports of other protocols, even on an allowed host', () => {
    expect(() => guardFor(new URL('http://127.0.0.1:25/'), ['127.0.0.1'])).to.throw(/Port 25/);
    expect(guardFor(new URL('http://127.0.0.1:81/'), ['127.0.0.1'])).to.be.a('function');
  });
});
