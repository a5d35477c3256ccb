import { expect } from 'chai';
import { join } from 'node:path';
import { formatProblem, Problems } from '@nodelet/support/problems';
import { MemoryRealm } from '../../dist/security/memory-realm.js';
import { readUsersFile } from '../../dist/security/users-file.js';
import { folderWith } from '../descriptor/support.js';

function readFile(content) {
  const problems = new Problems();
  const realm = readUsersFile(join(folderWith({ 'users.xml': content }), 'users.xml'), problems);
  return { realm, messages: problems.list.map(formatProblem) };
}
const read = (body) => readFile(`<tomcat-users xmlns="http://tomcat.apache.org/xml">${body}</tomcat-users>`);
const ann = (password) => `<user username="ann" password="${password}"/>`;

/** Of "sécret". Tomcat 10.1's digest tool made those in hex, and its handler accepts the next three. */
const HASHES = {
  MD5: 'e6a0d5dd68c8cad86d2b5deffcf914de',
  'SHA-1 in upper case': 'E0D3C333FDCDD7184EE33FE519D5DD6FD3735620',
  'SHA-256 with stray spaces': ' 965929775aa46f105fde21bfb9ed6d73ff013c309e01924e3de3494acbf634d4 ',
  'salted SHA-512':
    'acaa6fff027ec8ea157d9b30f53913dd5c29dde6020024e71921e35878076569$1$ebfd97caa72e62de80ae3d762d60c3c80604433cb188e9468e7804b9e7cfce136c155866b463bdbb593fc78b605fe38d7d19910bbb5a3f8151485171c161dc9a',
  'iterated SHA-256': '270eefdbbd6f529d$1000$4ad0f0de2078e5035ad2252769017d1018fb5c11a5049d28f3f81cb45839dc5c',
  'unsalted, iterated SHA-384':
    '$3$a4e95466b78ddbadc976af3f552f47fc006253934f830e273bce53c2235e4b3074159af83cee975c3f624ff9659cd608',
  'SHA3-256': 'ae095d6e$1$88aa289fb77e6c401057a85890f0b2e2ffe032d92bbbe4c9b0b151e062f62fe8',
  'PBKDF2 with SHA-1':
    '0013d01ee59d8f60041d491595c3db27c357874e76995c9e1d9084036e6422db$20000$b51aaba9d64654eae11e4d0c9fd5481606632029',
  'PBKDF2 with SHA-256': '05abaacbe1694f7b$1000$2e9ed5592aed58e3c2ef2c0bb14637f3131ab506',
  'PBKDF2 with SHA-512': '4127133be5719c04$1000$dc656c63725c9d6889d0d3f2216e52017a58bc37f442bda5dfc5cff90ec2a284',
  '{MD5}': '{MD5}+3oEi1nL3dlvQTlv5fLqZw==',
  '{SHA}': '{SHA}TNwlN7mSISQp4Fku+vUMElEC524=',
  '{SSHA}': '{SSHA}8Lu+iwkF/2MdzY/KglPaQ0AgdLwBAgME',
  '{SSHA} of UTF-8': '{SSHA}HQirdywrnu1IDqDoNfIkezgHYW4BAgME',
};

describe('readUsersFile', () => {
  it('reads users, with the roles of their groups', () => {
    const { realm, messages } = read(`<role rolename="a"/>
      <user username="ann" password="p w" roles=" a, b ,," groups="staff" fullName="Ann"/>
      <user name="bob" password="pa$$1"/><group groupname="staff" roles="b,c"/>`);
    expect(messages).to.eql([]);
    expect(realm.authenticate('ann', 'p w')).to.eql({ name: 'ann', roles: ['a', 'b', 'c'] });
    expect(realm.authenticate('bob', 'pa$$1')).to.eql({ name: 'bob', roles: [] });
    const wrong = [
      ['ann', 'pa$$1'],
      ['ann', ''],
      ['Ann', 'p w'],
      ['__proto__', ''],
    ];
    for (const [name, password] of wrong) expect(realm.authenticate(name, password)).to.equal(null);
  });

  for (const [form, hash] of Object.entries(HASHES)) {
    it(`takes the password behind ${form}, and never the hash itself`, async () => {
      const { realm, messages } = read(ann(hash));
      expect(messages).to.eql([]);
      expect(await realm.authenticate('ann', hash)).to.equal(null);
      expect(await realm.authenticate('bob', 'sécret')).to.equal(null);
      expect(await realm.authenticate('ann', 'sécret')).to.include({ name: 'ann' });
      expect(realm.authenticate('ann', 'sécret'), 'at once, the second time').to.include({ name: 'ann' });
      expect(await realm.authenticate('ann', 'secret')).to.equal(null);
    });
  }

  for (const stored of [
    `$2b$10$${'a'.repeat(53)}`,
    '{SHA256}lllSl3WqRvEF/eIb+57W1z/w',
    '{SHA}TNwlN7mS',
    HASHES['iterated SHA-256'].slice(0, -1),
    `sécret:${HASHES['SHA3-256']}`,
    HASHES['SHA3-256'].replace('$1$', '$0$'),
    HASHES['SHA3-256'].replace('$1$', '$99999999999$'),
    '${NODELET_TEST_UNSET}',
  ]) {
    it(`refuses the password ${stored.slice(0, 24)}, and does not take it as plain`, async () => {
      const { realm, messages } = read(ann(stored));
      expect(messages.join()).to.include(' error: the password').and.not.include(stored);
      expect(await realm.authenticate('ann', stored)).to.equal(null);
    });
  }

  it('takes a password from the environment', () => {
    process.env.NODELET_TEST_PASSWORD = 'from-env';
    const { realm } = read(ann('${NODELET_TEST_PASSWORD}'));
    delete process.env.NODELET_TEST_PASSWORD;
    expect(realm.authenticate('ann', 'from-env')).to.include({ name: 'ann' });
  });

  for (const [body, message] of [
    ['<user password="p"/>', 'error: <user> has no name'],
    ['<user username="ann"/>', 'warning: user "ann" has no password'],
    [ann(''), 'warning: anyone can log in as "ann"'],
    [ann('1') + ann('2'), 'warning: user "ann" is given twice'],
    ['<usr/>', 'Did you mean "user"?'],
    ['<user name="a" password="p" role="r"/>', 'Did you mean "roles"?'],
    ['<user name="a" password="p" groups="g"/>', 'group "g" is not declared'],
    [`<group name="g">${ann('p')}</group>`, '<user> is ignored inside <group>'],
  ]) {
    it(`says ${message}`, () => {
      const { messages } = read(body);
      expect(messages).to.have.lengthOf(1);
      expect(messages[0]).to.include(message);
    });
  }

  it('lets nobody in if the file is malformed or of another kind', () => {
    for (const content of [`<tomcat-users>${ann('p')}<user`, `<Server>${ann('p')}</Server>`]) {
      const { realm, messages } = readFile(content);
      expect(messages.join()).to.include(' error: ');
      expect(realm.authenticate('ann', 'p')).to.equal(null);
    }
  });
});

describe('MemoryRealm', () => {
  it('does the same work to refuse any name, known or not', async () => {
    let work;
    const hash = (cost) => ({ cost, matches: async () => work.push(cost) < 0 });
    const passwords = { plain: 'p', cheap: hash('cheap'), dear: hash('dear'), alsoDear: hash('dear') };
    const realm = new MemoryRealm(Object.entries(passwords).map(([name, password]) => ({ user: { name }, password })));
    for (const name of [...Object.keys(passwords), 'nobody']) {
      work = [];
      expect(await realm.authenticate(name, 'wrong')).to.equal(null);
      expect(work.sort(), name).to.eql(['cheap', 'dear']);
    }
  });
});
