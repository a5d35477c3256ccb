import { expect } from 'chai';
import { writeFiles } from '../../../../test-support/app.js';
import { classes, runNodelet, servlet } from '../support.js';

describe('a class that loads while requests are served', () => {
  // In a process of its own, where no part of the library has been loaded yet.
  it("does not get in the way of the library's own loading", async () => {
    const files = classes(
      servlet(
        '/race',
        `async doGet(req, res) {
          const loading = this.getServletContext().getClassLoader().loadClass('Late');
          await sleep(40);
          res.getWriter().printf('%d', 1);
          await loading;
        }`,
      ),
      { 'WEB-INF/classes/Late.js': `import '@nodelet/java/lang';\nimport '@nodelet/java/util';\nexport class Late {}` },
    );
    const server = await runNodelet([writeFiles(files)]);
    const answer = await (await fetch(`${server.url}/race`)).text();
    await server.stop();
    expect(answer).to.equal('1');
  });
});
