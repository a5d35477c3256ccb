import type { Command, Option } from 'commander';

const YES = /^(1|true|yes|on)$/i;
const NO = /^(0|false|no|off)$/i;

/**
 * Lets each flag of a command come from its environment variable, such as `NODELET_MAX_BODY_SIZE`, where the command
 * line does not give it. Commander alone would take an empty variable for a value, and `NODELET_DEV=false` for yes.
 */
export function readEnvironment(command: Command): void {
  for (const option of command.options) {
    const name = `NODELET_${option.name().replaceAll('-', '_').toUpperCase()}`;
    option.env(name);
    command.on(`optionEnv:${option.name()}`, () => {
      const text = process.env[name] ?? '';
      if (text.trim() === '') return;
      try {
        const value = valueOf(option, text);
        if (value !== undefined) command.setOptionValueWithSource(option.attributeName(), value, 'env');
      } catch (error) {
        throw new Error(`${name} is "${text}". ${(error as Error).message}`, { cause: error });
      }
    });
  }
}

/** Undefined for a switch that is off. */
function valueOf(option: Option, text: string): unknown {
  if (option.required) return option.parseArg ? option.parseArg<unknown>(text.trim(), undefined) : text;
  if (YES.test(text.trim())) return !option.negate;
  if (!NO.test(text.trim())) throw new Error('Set it to true or false.');
}
