import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Properties } from '@nodelet/java/util';
import { DruidDataSourceFactory, GetConnectionTimeoutException } from '@nodelet/jdbc/druid';
import { HikariConfig, HikariDataSource } from '@nodelet/jdbc/hikari';
import { ComboPooledDataSource } from '@nodelet/jdbc/c3p0';
import { expect } from 'chai';
import { startApp, writeFiles } from '../../../../test-support/app.js';
import { failureOf, useLog, value } from '../support.js';

const read = (name) => readFileSync(new URL(`libraries/${name}`, import.meta.url), 'utf8');

function propertiesOf(settings) {
  const properties = new Properties();
  for (const [name, text] of Object.entries(settings)) properties.setProperty(name, text);
  return properties;
}

describe('the pool libraries', () => {
  it('answer ported code as the real jars do', async function () {
    this.timeout(60_000);
    const names = ['Libraries.java', 'c3p0-config.xml', 'c3p0.properties', 'hikari.properties'];
    const app = await startApp({
      ...Object.fromEntries(names.map((name) => [`WEB-INF/classes/${name}`, read(name)])),
      'index.jsp': '<%= new pools.Libraries().report(request.getParameter("folder")) %>',
    });
    try {
      expect(await app.text(`/?folder=${writeFiles({})}`), app.log()).to.equal(read('recorded.txt'));
    } finally {
      await app.close();
    }
  });

  describe('with settings from a file', () => {
    const log = useLog();
    const url = () => `jdbc:sqlite:${join(writeFiles({}), 'test.db')}`;

    it("takes Druid's, with stray spaces, and times out with its exception", async () => {
      const settings = { url: `${url()} `, maxActive: '1 ', maxWait: '30', filters: 'stat', maxIdel: '1', mail: 'x' };
      const source = DruidDataSourceFactory.createDataSource(propertiesOf(settings));
      const held = await source.getConnection();
      const error = await failureOf(() => source.getConnection());
      expect(error).to.be.instanceOf(GetConnectionTimeoutException);
      expect(error.message).to.match(/^wait millis \d+, active 1, maxActive 1, creating 0$/);
      expect(log.join()).to.include('"maxIdel"').and.include('Did you mean "maxIdle"?').and.not.include('mail');
      held.close();
      source.close();
    });

    it("finds the database by Hikari's dataSourceClassName", async () => {
      const settings = { dataSourceClassName: 'org.sqlite.SQLiteDataSource', 'dataSource.url': url() };
      const source = new HikariDataSource(new HikariConfig(propertiesOf(settings)));
      const connection = await source.getConnection();
      expect(await value(connection, 'select 7')).to.equal('7');
      connection.close();
      source.close();
    });

    for (const [title, encode] of Object.entries({
      'a BOM and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
      'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    })) {
      it(`reads c3p0's with ${title}`, () => {
        const names = ['c3p0-config.xml', 'c3p0.properties'];
        const classes = writeFiles(Object.fromEntries(names.map((name) => [name, encode(read(name))])));
        const source = new ComboPooledDataSource('small', classes);
        expect([source.getUser(), source.getMaxPoolSize(), source.getMaxIdleTime()]).to.eql(['ada', 1, 60]);
      });
    }

    it('names the line of a wrong value', () => {
      const classes = writeFiles({ 'c3p0-config.xml': read('c3p0-config.xml').replace('>7<', '>many<') });
      expect(() => new ComboPooledDataSource(null, classes)).to.throw(
        'c3p0-config.xml:5:5 error: maxPoolSize "many" cannot be used. Write a whole number.',
      );
    });
  });
});
