import { join } from 'node:path';
import { expect } from 'chai';
import { writeFiles } from '../../../../../test-support/app.js';
import { nodelet } from '../../support.js';
import { runCommands } from '../support.js';

export default [
  {
    title: 'makes a project whose scripts and loader work',
    blocks: ['npm run typecheck', '--print-loader'],
    async check(scripts, loader) {
      expect(await runCommands(scripts + loader, { cwd: writeFiles({}) })).to.eql([200]);
    },
  },
  {
    title: 'tests a ported class',
    blocks: ['adds the tax'],
    check(code) {
      const source = 'package shop; public class Price { public static int withTax(int n) { return n * 119 / 100; } }';
      const out = writeFiles({});
      nodelet(['port', writeFiles({ 'src/shop/Price.java': source }), '--out', out]);
      writeFiles({ 'WEB-INF/test/price.test.ts': code }, out);
      const { status, stdout } = nodelet(['test', out, join(out, 'WEB-INF/test/price.test.ts')]);
      expect([status, /pass (\d)/.exec(stdout)?.[1]]).to.eql([0, '1']);
    },
  },
];
