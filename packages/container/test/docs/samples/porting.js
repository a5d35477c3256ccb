import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { port } from '@nodelet/port';
import { formatProblem } from '@nodelet/support/problems';
import { expect } from 'chai';
import { writeFiles } from '../../../../../test-support/app.js';
import { nodelet } from '../../support.js';
import { GUESTBOOK, runCommands } from '../support.js';

function classIn(...path) {
  const source = readFileSync(join(...path), 'utf8');
  return source.slice(source.indexOf('@WebServlet('));
}

export const beforeAndAfter = {
  title: 'shows a class of the guestbook, and what it becomes',
  blocks: ['public class RatingServlet', 'export class RatingServlet'],
  check(java, typescript) {
    const out = writeFiles({});
    nodelet(['port', GUESTBOOK, '--out', out]);
    expect(java).to.equal(classIn(GUESTBOOK, 'src/main/java/guestbook/RatingServlet.java'));
    expect(typescript).to.equal(classIn(out, 'WEB-INF/classes/guestbook/RatingServlet.ts'));
  },
};

export default [
  {
    title: 'serves a Java project, ports it and checks the types',
    blocks: ['nodelet port my-java-project'],
    async check(code) {
      const cwd = writeFiles({});
      cpSync(GUESTBOOK, join(cwd, 'my-java-project'), { recursive: true });
      expect(await runCommands(code, { cwd })).to.eql([200]);
    },
  },
  beforeAndAfter,
  {
    title: 'shows the calls that lead to a wait',
    blocks: ['It waits for Order.getLines'],
    async check(shown) {
      const project = writeFiles({
        'src/Order.java': `class Order {${'\n'.repeat(21)}int getLines() { return Db.open(); }${'\n'.repeat(8)}public String toString() {
        return getLines() + ""; } }`,
        'src/Db.java': `class Db {${'\n'.repeat(13)}static int open() { java.sql.DriverManager.getConnection("a"); return 1; } }`,
      });
      const { problems } = await port({ project, out: writeFiles({}) });
      expect(problems.map(formatProblem).join()).to.include(shown.trim().replace('\n', ' '));
    },
  },
  {
    title: 'shows a report',
    blocks: ['Not translated: 1 cause'],
    check(shown) {
      const source = `package shop; import javax.servlet.http.*;
@javax.servlet.annotation.WebServlet("/price") public class Price extends HttpServlet {
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        org.acme.Money.format(1);
    }
}`;
      const { stdout } = nodelet(['port', writeFiles({ 'src/shop/Price.java': source }), '--out', writeFiles({})]);
      expect(stdout.replace(/(?<=to the project, ).*/, '…')).to.include(shown);
    },
  },
];
