import type { Command, Option } from 'commander';

const YES = /^(1|true|yes|on)$/i;
const NO = /^(0|false|no|off)$/i;

/** `NODELET_MAX_BODY_SIZE` for `--max-body-size`. */
export function variableOf(option: Option): string {
  return `NODELET_${option.name().replaceAll('-', '_').toUpperCase()}`;
}

/**
 * Lets each flag of a command come from its environment variable, where the command line does not give it. Commander
 * alone would take an empty variable for a value, and `NODELET_DEV=false` for yes.
 */
export function readEnvironment(command: Command): void {
  for (const option of command.options) {
    const name = variableOf(option);
    const value = process.env[name]?.trim();
    if (value === '' || (!option.required && NO.test(value ?? ''))) continue;
    option.env(name);
    if (option.required || value === undefined || YES.test(value)) continue;
    command.hook('preAction', () => {
      throw new Error(`${name} is "${value}". Set it to true or false.`);
    });
  }
}
