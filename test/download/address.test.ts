import { expect } from 'chai';
import { isPublicAddress } from '../../src/download/address.js';

// A pure function: nothing here is connected to or looked up.
describe('isPublicAddress', () => {
  const REFUSED = `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.1.1 172.16.0.1 192.0.0.1 192.0.2.1 192.168.1.1 198.18.0.1
    224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 ::ffff:127.0.0.1 ::ffff:a00:1 ::7f00:1 64:ff9b::a00:1 64:ff9b:1::1 2001::1
    2001:db8::1 2002:7f00:1:: fc00::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 nonsense`;
  const PUBLIC = '1.2.3.4 172.32.0.1 100.128.0.1 ::ffff:1.2.3.4 64:ff9b::102:304 2a00:1:2::3';

  it('refuses private, reserved and wrapped addresses', () =>
    expect(REFUSED.split(/\s+/).filter(isPublicAddress)).to.deep.equal([]));
  it('accepts public ones', () => expect(PUBLIC.split(' ').filter(isPublicAddress)).to.deep.equal(PUBLIC.split(' ')));
});
