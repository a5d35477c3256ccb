import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { defineProgram } from '../../dist/cli/main.js';
import { DEFAULT_LIMITS, flagOf } from '../../dist/settings/limits.js';

const read = (name) => readFileSync(new URL(`../../../../docs/${name}`, import.meta.url), 'utf8');
const [command, operations] = [read('command.md'), read('operations.md')];
const { commands } = defineProgram();
const limitFlags = Object.keys(DEFAULT_LIMITS).map(flagOf);

/** The cells of each row that begins with a flag, under a heading. */
function flagRows(page, heading) {
  const section = page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  const rows = section.match(/^\| `--.*/gm) ?? [];
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );
}

describe('the manual', () => {
  for (const { options, name } of commands.map((each) => ({ options: each.options, name: each.name() }))) {
    it(`lists each flag of ${name} with its variable and default`, () => {
      const flags = options.filter(({ long }) => !limitFlags.includes(long));
      expect(flagRows(command, name).map((cells) => cells.slice(0, 3))).to.eql(
        flags.map((option) => [option.flags, option.envVar, String(option.defaultValue ?? '')]),
      );
    });
  }

  it('gives each limit once, with its default and unit', () => {
    const units = { KiB: 1024, MiB: 1024 ** 2, GiB: 1024 ** 3, s: 1, '': 1 };
    const stated = flagRows(operations, 'Limits').map(([flag, amount]) => {
      const [number, unit = ''] = amount.replaceAll(',', '').split(' ');
      expect(unit, flag).to.match(flag.endsWith('size') ? /iB$/ : flag.endsWith('timeout') ? /^s$/ : /^$/);
      return [flag, number * units[unit]];
    });
    expect(stated).to.eql(Object.entries(DEFAULT_LIMITS).map(([name, value]) => [flagOf(name), value]));
  });

  it('gives sizes in the help as one would type them', () => {
    const help = commands[0].helpInformation().replace(/\s+/g, ' ');
    expect(help).to.include('a request body (default: 256m,').and.include('together (default: 4g,');
  });

  it('names no flag or variable that does not exist', () => {
    const known = commands.flatMap(({ options }) => options.flatMap(({ long, envVar }) => [long, envVar]));
    const named = (command + operations).replace(/curl --\S+/g, '').match(/(?<![\w-])--[a-z][\w-]*|NODELET_\w+/g);
    expect([...known, '--help', '--version']).to.include.members(named);
  });
});
