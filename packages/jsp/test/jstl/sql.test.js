import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { startApp, writeFiles } from '../../../../test-support/app.js';
import { CASES, filesFor } from './sql/cases.js';

const ANSWERS = JSON.parse(readFileSync(new URL('sql/answers.json', import.meta.url), 'utf8'));

describe('the sql tags, as recorded from Tomcat', () => {
  let app;
  before(async () => {
    const secret = `<%@ taglib prefix="sql" uri="jakarta.tags.sql" %><sql:query var="r" sql="select 1"
      dataSource="\${initParam.url}/no/such.db?password=\${param.p},org.sqlite.JDBC,ada,\${param.p}"/>`;
    app = await startApp({ ...filesFor(writeFiles({})), 'secret.jsp': secret }, { dev: true });
  });
  after(() => app.close());

  for (const [index, title] of Object.keys(CASES).entries()) {
    it(title, async () => {
      const response = await app.fetch(`/${index}.jsp`);
      expect(response.ok ? await response.text() : response.status, app.log()).to.equal(ANSWERS[title]);
    });
  }

  it('keeps a password out of the error page and the log', async () => {
    const page = await app.text('/secret.jsp?p=hunter2');
    expect(page).to.include('The data source gave no connection');
    expect(page + app.logs.map(({ error }) => error?.stack).join()).not.to.include('hunter2');
  });
});
