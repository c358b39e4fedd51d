import { expect } from 'chai';
import { runCommand } from './support/command.js';

const LETTER = 'test/fixtures/documents/letter.docx';

describe('phonesift parse', () => {
  it('prints a number a line, from files and standard input', async () => {
    const args = ['parse', '--country', 'gb', '--format', 'e164', '--extensions', '-'];
    const result = await runCommand(args, { input: '020 7946 0958 ext 2 or 020 7946 0959' });
    expect(result).to.deep.equal({ code: 0, stdout: '+442079460958;ext=2\n+442079460959\n', stderr: '' });
  });

  it('says on standard error what was left out, and finds it with --country auto', async () => {
    const input = 'London, UK. Tel: 020 7946 0958';
    const { code, stdout, stderr } = await runCommand(['parse', '-'], { input });
    expect({ code, stdout }).to.deep.equal({ code: 0, stdout: '' });
    expect(stderr).to.match(/^phonesift: stdin, line 1: Left out 020 7946 0958\. .*country=GB/);
    expect(await runCommand(['parse', '--country', 'auto', '-'], { input })).to.deep.equal({
      code: 0,
      stdout: '+44 20 7946 0958\n',
      stderr: '',
    });
  });

  it('prints the report with --json', async () => {
    const { stdout } = await runCommand(['parse', '--json', '--ocr', 'off', LETTER]);
    expect(JSON.parse(stdout).sources[0]).to.include({ name: LETTER, type: 'docx' });
  });

  it('exits 0 on no numbers, 1 on an unreadable file and 2 on bad usage', async () => {
    expect(await runCommand(['parse', '-'], { input: 'nothing' })).to.include({ code: 0, stdout: '' });
    const partly = await runCommand(['parse', 'missing.txt', '-', 'test/fixtures/documents/user-password.pdf'], {
      input: '4165550123',
    });
    expect(partly).to.include({ code: 1, stdout: '(416) 555-0123\n' });
    expect(partly.stderr).to.match(/missing\.txt: There is no such file.*user-password\.pdf: .*password/s);
    expect((await runCommand(['parse', '--country', 'XX', LETTER])).code).to.equal(2);
    expect((await runCommand(['parse'])).code).to.equal(2);
  });

  it('has --help and --version', async () => {
    expect((await runCommand(['--help'])).stdout).to.match(/serve.*parse/s);
    expect((await runCommand(['--version'])).stdout).to.match(/^\d+\.\d+\.\d+\n$/);
  });
});

describe('phonesift explain', () => {
  it('prints each run of digits with its reading and its rule', async () => {
    const { stdout } = await runCommand([
      'explain',
      '--country',
      'auto',
      'Order 4165550188. Leeds, tel. 0113 496 0477',
    ]);
    const [, order, phone] = stdout.split('\n');
    expect(order).to.match(/^4165550188 +\+14165550188.* labelled-otherwise +found only with/);
    expect(phone).to.match(/^0113 496 0477 +\+441134960477.*from its address +phone-label +found, high/);
  });
});
