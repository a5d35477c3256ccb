import { expect } from 'chai';
import { webXml } from '../../../../test-support/app.js';
import { classes, servlet, useApp } from '../support.js';

const THROWN = [
  'null',
  'Symbol()',
  'Object.create(null)',
  'Object.freeze(new Error())',
  "new Error('outer', { cause: Object.freeze(new Error()) })",
  '((error) => (error.cause = error))(new Error())',
];

describe('an error page', () => {
  const app = useApp(
    classes(
      THROWN.map((thrown, index) => servlet(`/${index}`, `doGet() { throw ${thrown}; }`)).join('') +
        servlet('/sent', `doGet(req, res) { res.sendError(409); }`) +
        servlet(
          '/page',
          `doGet(req, res) {
            const context = req.startAsync();
            setTimeout(() => { res.getWriter().print('sorry'); context.complete(); }, 2);
          }`,
        ),
      { 'WEB-INF/web.xml': webXml('<error-page><location>/page</location></error-page>') },
    ),
  );
  const answer = async (path) => {
    const response = await app.fetch(path);
    return `${response.status} ${await response.text()}`;
  };

  it('may be asynchronous', async () => expect(await answer('/sent')).to.equal('409 sorry'));

  for (const [index, thrown] of THROWN.entries())
    it(`is shown for ${thrown}`, async () => expect(await answer(`/${index}`)).to.equal('500 sorry'));
});
