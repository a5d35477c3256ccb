import { expect } from 'chai';
import { writeFiles } from '../../../../test-support/app.js';
import { classes, runNodelet, servlet } from '../support.js';

// The race itself lasts milliseconds, so this checks what rules it out, in a process that has loaded nothing else.
describe('a class that is loaded late', () => {
  it('finds its libraries loaded, so that its import cannot collide with their own loading', async () => {
    const files = classes(
      `import { createRequire } from 'node:module';` +
        servlet(
          '/loaded',
          `doGet(req, res) { res.getWriter().print(Object.keys(createRequire(import.meta.url).cache).join()); }`,
        ),
      { 'WEB-INF/classes/Late.js': `import '@nodelet/java/util';\nexport class Late {}` },
    );
    const server = await runNodelet([writeFiles(files)]);
    const loaded = await (await fetch(`${server.url}/loaded`)).text();
    await server.stop();
    expect(loaded)
      .to.match(/java.dist.util.index\.js/)
      .and.not.to.match(/java.dist.time.index\.js/);
  });
});
