import { expect } from 'chai';
import { applyDifference, compare } from '../dist/answer.js';
import { appsOf, loadCases, readCaseFile } from '../dist/cases.js';
import { allApps } from '../dist/fixtures.js';
import { readRecording } from '../dist/recording.js';
import { encodeScript } from '../dist/request.js';

const files = await loadCases();

describe('the cases', () => {
  it('use every fixture, and no other', () => {
    expect(appsOf(files)).to.have.members(allApps());
  });

  it('are all different', () => {
    const seen = new Map();
    for (const { id, app, steps } of files.flatMap((file) => file.cases)) {
      const key = JSON.stringify([app, steps]);
      expect(seen.get(key), `the twin of "${id}"`).to.equal(undefined);
      seen.set(key, id);
    }
  });

  for (const { name, cases } of files) {
    const recording = readRecording(name);

    it(`of ${name} are recorded, step for step`, () => {
      const recorded = Object.fromEntries(Object.entries(recording).map(([title, answers]) => [title, answers.length]));
      expect(recorded).to.deep.equal(Object.fromEntries(cases.map(({ title, steps }) => [title, steps.length])));
      expect(JSON.stringify(recording)).not.to.match(/no such call|The journal answered|not ended|timed out/);
    });

    it(`of ${name} state no difference that changes nothing`, () => {
      for (const { title, steps } of cases) {
        for (const [index, { differs, onUws }] of steps.entries()) {
          const recorded = recording[title][index];
          const ours = applyDifference(recorded, differs);
          if (differs) expect(compare(recorded, ours), title).to.not.deep.equal([]);
          if (onUws) expect(compare(ours, applyDifference(ours, onUws)), title).to.not.deep.equal([]);
        }
      }
    });
  }
});

describe('a case file', () => {
  const read = (sections) => () => readCaseFile('file', { app: 'core', sections });

  it('is refused for a mistake that would weaken a case', () => {
    expect(read({ 3: { one: { request: 'GET /', header: {} } } })).to.throw('file: one: a step has no "header"');
    expect(read({ 3: { one: '/path' } })).to.throw('write the request as "GET /path"');
    expect(read({ 3: { one: { request: 'GET /', differs: { status: 200 } } } })).to.throw('needs a reason');
    expect(read({ 3: { one: 'GET /' }, 4: { one: 'GET /' } })).to.throw('two cases have this title');
    expect(read({ requests: { one: 'GET /' } })).to.throw('write the section "requests" like');
  });

  it('has its scripts encoded for a header', () => {
    expect(encodeScript('res.setHeader(X-A, a,b (c)) sign out.print()')).to.equal(
      'res.setHeader,X-A,a%2Cb%20(c) sign out.print,',
    );
    expect(() => encodeScript('sign; sign')).to.throw('no call at "sign; sign"');
  });
});
