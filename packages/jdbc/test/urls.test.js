import { DriverManager, redirectDatabases } from '@nodelet/jdbc';
import { expect } from 'chai';
import { redirected } from '../dist/driver/redirects.js';
import { withoutPassword } from '../dist/driver/url.js';
import { optionsOf as mysqlOptions } from '../dist/mysql/options.js';
import { optionsOf as postgresOptions } from '../dist/postgresql/options.js';
import { failureOf, useLog } from './support.js';

const mysql = (query, properties = {}) =>
  mysqlOptions(`jdbc:mysql://db/shop?${query}`, new Map(Object.entries(properties)));
const postgres = (query) => postgresOptions(`jdbc:postgresql://db/shop?${query}`, new Map([['user', 'u']]));
const tlsOf = ({ tls }) => tls && [tls.isRequired, tls.options.rejectUnauthorized];

describe('a JDBC URL', () => {
  const log = useLog();

  for (const [url, expected] of [
    ['jdbc:mysql:///shop', [[{ host: 'localhost', port: 3306 }], 'shop']],
    [
      'jdbc:mysql://a:1,[::1]:2/my%20shop?useUnicode=true',
      [
        [
          { host: 'a', port: 1 },
          { host: '::1', port: 2 },
        ],
        'my shop',
      ],
    ],
    [' jdbc:mysql://db:3307 ', [[{ host: 'db', port: 3307 }], '']],
  ]) {
    it(`names servers and a database: ${url}`, () => {
      const { addresses, database } = mysqlOptions(url, new Map());
      expect([addresses, database]).to.eql(expected);
    });
  }

  it('may leave out the server on PostgreSQL', () => {
    expect(postgresOptions('jdbc:postgresql:shop', new Map())).to.deep.include({
      database: 'shop',
      addresses: [{ host: 'localhost', port: 5432 }],
    });
  });

  for (const [query, expected] of [
    ['', [false, false]],
    ['useSSL=false', null],
    ['sslMode=DISABLED&useSSL=true', null],
    ['useSSL=true', [true, false]],
    ['sslMode=REQUIRED', [true, false]],
    ['useSSL=true&verifyServerCertificate=true', [true, true]],
    ['sslMode=VERIFY_IDENTITY', [true, true]],
    ['connector=mariadb', null],
    ['connector=mariadb&useSSL=true', [true, true]],
    ['connector=mariadb&useSSL=true&trustServerCertificate=true', [true, false]],
  ])
    it(`asks MySQL for TLS by "${query}"`, () => expect(tlsOf(mysql(query))).to.eql(expected));

  for (const [query, expected] of [
    ['', [false, false]],
    ['sslmode=disable', null],
    ['sslmode=require', [true, false]],
    ['ssl=true', [true, true]],
    ['ssl=true&sslfactory=org.postgresql.ssl.NonValidatingFactory', [true, false]],
  ])
    it(`asks PostgreSQL for TLS by "${query}"`, () => expect(tlsOf(postgres(query))).to.eql(expected));

  for (const [read, query, complaint] of [
    [mysql, 'trustCertificateKeyStoreUrl=file:a.jks', /trustCertificateKeyStoreUrl asks for security.*serverSslCert/],
    [mysql, 'sslMode=maybe', /sslMode must be one of/],
    [mysql, 'useSSL=ture', /useSSL must be true or false/],
    [mysql, 'serverSslCert=/no/such.pem', /serverSslCert names a file that cannot be read/],
    [mysql, 'serverTimezone=Mars', /"Mars" is not a time zone/],
    [mysql, 'connectTimeout=soon', /whole number/],
    [mysql, 'maxResultSize=big', /maxResultSize must be/],
    [mysql, 'connector=new', /connector must be/],
    [postgres, 'gssEncMode=require', /gssEncMode asks for security/],
    [postgres, 'channelBinding=require', /channelBinding asks for security/],
    [postgres, 'sslfactory=com.acme.Factory', /sslfactory names a Java class/],
    [postgres, `sslkey=${import.meta.filename}`, /sslkey must be a key/],
  ]) {
    it(`is refused, without its password, for ${query.slice(0, 40)}`, async () => {
      const { message } = await failureOf(() => read(`password=hunter2&${query}`));
      expect(message).to.match(complaint).and.not.include('hunter2');
    });
  }

  it('warns once of a parameter that is not known, and not of one that only tunes', () => {
    for (let i = 0; i < 3; i++) mysql('cachePrepStmts=true&amp;useUnicode=true&colour=red&password=a&tail');
    expect(log).to.eql([
      'warn jdbc:mysql://db/shop: the parameter colour is not known, and has no effect.',
      'warn jdbc:mysql://db/shop: a parameter with no value is not known, and has no effect.',
    ]);
  });

  it('only warns of a parameter that declines security', () => {
    expect(postgres('useSSL=false').database).to.equal('shop');
    expect(log).to.eql(['warn jdbc:postgresql://db/shop: the parameter useSSL is not known, and has no effect.']);
  });

  it('names a zone in the usual ways', () => {
    const zones = ['GMT%2B8', 'GMT+8', '%2B05:30', 'Asia/Shanghai'].map((name) => mysql(`serverTimezone=${name}`).zone);
    expect(zones.map((zone) => zone.getRawOffset() / 3_600_000)).to.eql([8, 8, 5.5, 8]);
    expect(mysql('serverTimezone=UTC&forceConnectionTimeZoneToSession=true').setup).to.include("time_zone = '+00:00'");
  });

  it('chooses the version of Connector/J', () => {
    const read = (version) => [mysql(`connector=${version}`).edition, mysql(`connector=${version}`).hasLocalDateTimes];
    expect(['5.1.49', '8.0.22', '8.0.23', '9.1.0'].map(read)).to.eql([
      ['5', false],
      ['8', false],
      ['8', true],
      ['8', true],
    ]);
  });

  for (const url of [
    'jdbc:mysql://db/shop?user=a&password=hunter2&x=1',
    'jdbc:mysql://db/shop?password=a&hunter2',
    'jdbc:mysql://root:hunter2@db:3306/shop',
    'jdbc:mysql://root:a@b/hunter2@db/shop',
    'jdbc:mysql://root:12/hunter2@db/shop',
    'jdbc:sqlserver://db;user=sa;Password=hunter2;encrypt=true',
    'jdbc:oracle:thin:scott/hunter2@db:1521:xe',
  ])
    it(`is shown without its password: ${url}`, () =>
      expect(withoutPassword(url)).to.include('***').and.not.include('hunter2'));

  it('of another database is told how to add a driver', async () => {
    const error = await failureOf(() => DriverManager.getConnection('jdbc:oracle:thin:scott/hunter2@db:1521:xe'));
    expect(error.message).to.match(/^No suitable driver found for jdbc:oracle:thin:scott\/\*\*\*@db.*databases\.md/);
  });
});

describe('redirecting a URL', () => {
  const log = useLog();
  const CODE = 'jdbc:mysql://localhost:3306/shop?useSSL=false&password=old';
  afterEach(() => redirectDatabases(null));

  function where(rules, url = CODE) {
    redirectDatabases(rules);
    const target = redirected({ url, properties: new Map([['user', 'root']]) });
    return [target.url, ...target.properties.values()].join(' ');
  }

  for (const [rules, expected] of [
    ['jdbc:mysql://db', 'jdbc:mysql://db/shop?useSSL=false&password=old root'],
    ['jdbc:mariadb:///other', 'jdbc:mysql://localhost:3306/other?useSSL=false&password=old root'],
    ['jdbc:mysql://app:a%2Fb+c@db:1/x', 'jdbc:mysql://db:1/x?useSSL=false app a/b+c'],
    ['jdbc:mysql:///?sslMode=REQUIRED&password=new', 'jdbc:mysql://localhost:3306/shop?sslMode=REQUIRED root new'],
    ['jdbc:postgresql://db', `${CODE} root`],
    ['jdbc:mysql://localhost:3306/sho=jdbc:mysql://db', `${CODE} root`],
    [
      'jdbc:mysql://a \n jdbc:mysql://localhost:3306/shop=jdbc:mysql://b jdbc:mysql://localhost=jdbc:mysql://c',
      'jdbc:mysql://b/shop?useSSL=false&password=old root',
    ],
    ['jdbc:mysql:=jdbc:postgresql://db/x', 'jdbc:postgresql://db/x root'],
    ['jdbc:mysql://localhost=jdbc:sqlite:my trial.db', 'jdbc:sqlite:my trial.db root'],
  ])
    it(`by ${rules.replace('\n', '')}`, () => expect(where(rules)).to.equal(expected));

  it('is logged, with no password', () => {
    where('jdbc:mysql://app:hunter2@elsewhere', 'jdbc:mysql://root:old@here/shop');
    expect(log).to.eql(['info Connections to jdbc:mysql://root:***@here/shop go to jdbc:mysql://elsewhere/shop.']);
  });

  for (const rules of ['mysql://a:hunter2@db/x', 'jdbc:mysql://a:hunter2/x@db/x', 'shop=jdbc:mysql://db']) {
    it(`refuses ${rules}`, async () => {
      expect((await failureOf(() => redirectDatabases(rules))).message)
        .to.include('OLD=NEW')
        .and.not.include('hunter2');
    });
  }
});
