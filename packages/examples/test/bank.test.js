import { expect } from 'chai';
import { hasMariaDb, hasPostgres, startMariaDb, startPostgres } from '../../../test-support/databases.js';
import { requires } from '../../../test-support/requires.js';
import { expectAnswer, useExample } from './support.js';

const DATABASES = {
  SQLite: null,
  MariaDB: { isPresent: hasMariaDb, start: startMariaDb },
  PostgreSQL: { isPresent: hasPostgres, start: startPostgres },
};

for (const [title, server] of Object.entries(DATABASES)) {
  describe(`the bank on ${title}`, function () {
    this.timeout(120_000);
    let database;
    before(async function () {
      if (!server) return;
      requires(this, server.isPresent, `a ${title} server`);
      database = await server.start();
      Object.assign(process.env, {
        BANK_URL: database.url,
        BANK_USER: database.user,
        BANK_PASSWORD: database.password,
      });
    });
    after(() => {
      for (const name of ['BANK_URL', 'BANK_USER', 'BANK_PASSWORD']) delete process.env[name];
      return database?.remove();
    });

    describe('as an example', () => {
      const bank = useExample('bank');
      const transfer = (from, to, amount) => bank.call('POST', '/', { from, to, amount });
      const balances = async () => (await bank.call('GET', '/')).text.match(/(?<=<td>)\d+\.\d\d/g);

      it('moves money in a transaction', async () => {
        expectAnswer(await transfer(1, 2, '12.5'), 303);
        expect(await balances()).to.eql(['87.50', '112.50', '100.00']);
      });

      it('rolls the first account back if the second refuses, and refuses bad input', async () => {
        expectAnswer(await transfer(3, 1, '100.01'), 400, 'Account 3 does not have that much.');
        expectAnswer(await transfer(1, 9, '1'), 400, 'Account 9 does not exist.');
        expectAnswer(await transfer(1, 2, '-1'), 400, 'must be like 12.50');
        expectAnswer(await transfer(1, 1, '1'), 400, 'two different accounts');
        expect(await balances()).to.eql(['87.50', '112.50', '100.00']);
      });

      it('overdraws nothing under more requests than it has connections', async () => {
        const answers = await Promise.all(Array.from({ length: 30 }, (_, n) => transfer(3, 1 + (n % 2), '10')));
        expect(answers.map(({ status }) => status).sort()).to.eql([...Array(10).fill(303), ...Array(20).fill(400)]);
        const [first, second, third] = await balances();
        expect([Number(first) + Number(second), third]).to.eql([300, '0.00']);
      });

      if (server) return;
      it('keeps its data over a restart', async () => {
        await bank.restart();
        expect((await balances())[2]).to.equal('0.00');
      });
    });
  });
}
