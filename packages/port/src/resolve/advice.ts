/** What to tell the owner of code that uses something that is not here. */
import { didYouMean } from '@nodelet/support/problems';
import { isLibraryPackage, librariesInUse } from '../library/library.js';
import type { Type } from '../model/symbols.js';
import { describe, supertypes } from '../model/types.js';
import { type Node, Untranslatable } from '../syntax/node.js';

const JDBC = /^(Connection|DriverManager|(Prepared|Callable)?Statement|ResultSet(MetaData)?|SQLException|DataSource)$/;

const ADVICE: [RegExp, string][] = [
  [
    /^javax?\.sql\.|jdbc|\.Driver$/,
    'JDBC is not supported. Rewrite this member on a Node database driver, with await.',
  ],
  [
    /^(javax|jakarta)\.persistence\.|^org\.hibernate\./,
    'JPA is not supported. Rewrite this member on a Node database library.',
  ],
  [/^java\.awt\.|^javax\.(imageio|swing)\./, 'AWT is not supported. Draw with an npm package such as canvas or sharp.'],
  [
    /^javax\.naming\./,
    'Of JNDI, only the env-entries of web.xml are supported. Take the setting from an init parameter or the environment.',
  ],
  [/^(javax|jakarta)\.mail\./, 'JavaMail is not supported. Send mail with an npm package such as nodemailer.'],
  [/^(javax|jakarta)\.websocket\./, 'The WebSocket API is not supported. Use an npm package such as ws.'],
  [/^(javax\.xml|org\.w3c\.dom|org\.xml\.sax)\./, 'The XML APIs are not supported. Use an npm package such as saxes.'],
  [
    /^org\.apache\.(commons|tomcat\.util\.http)\.fileupload/,
    'Commons FileUpload is not supported. Use request.getParts(), with @MultipartConfig.',
  ],
  [/^java\.lang\.reflect\./, 'Reflection is not supported. Call the member directly, or by its name as in JavaScript.'],
  [
    /^(com\.google\.gson|com\.fasterxml\.jackson|org\.json)\./,
    'Rewrite this member with JSON.parse and JSON.stringify.',
  ],
  [/^(javax?|jakarta)\./, 'Rewrite this member in TypeScript without it.'],
];

/** @param name qualified, or simple if it came through one of `wildcards` */
export function missingClass(node: Node, name: string, wildcards: readonly string[] = []): Untranslatable {
  const absent = wildcards.filter((each) => !isLibraryPackage(each) && /^(javax?|jakarta|org|com|net)\./.test(each));
  const isSimple = !name.includes('.');
  const guess =
    isSimple &&
    (wildcards.find((each) => JDBC.test(name) && each.endsWith('.sql')) ?? (absent.length === 1 && absent[0]));
  const qualifiedName = guess ? `${guess}.${name}` : name;
  const advice =
    librariesInUse()
      .flatMap((library) => Object.entries(library.advice))
      .find(([prefix]) => `${qualifiedName}.`.startsWith(`${prefix}.`))?.[1] ??
    ADVICE.find(([pattern]) => pattern.test(qualifiedName))?.[1] ??
    'Add its source to the project, or rewrite this member in TypeScript with an npm package in its place.';
  return new Untranslatable(node, `${qualifiedName} is neither in the project nor in Nodelet's Java library.`, advice);
}

/** @param what such as `method foo(int)` */
export function missingMember(
  node: Node,
  owner: Type,
  name: string,
  what: string,
  wildcards: readonly string[],
): Untranslatable {
  const types = supertypes(owner);
  const absent = types.find((type) => type.kind === 'missing');
  if (absent) return missingClass(node, absent.name, wildcards);
  if (owner.kind === 'open') {
    return new Untranslatable(
      node,
      `The type that has the ${what} could not be inferred.`,
      'Declare the type in the source.',
    );
  }
  const names = types.flatMap((type) =>
    type.kind === 'class' ? [...type.symbol.members.methods.keys(), ...type.symbol.members.fields.keys()] : [],
  );
  if (owner.kind === 'class' && owner.symbol.library) {
    if (/^java\.io\.Object(In|Out)put$/.test(owner.symbol.qualifiedName) && what.startsWith('constructor'))
      return new Untranslatable(node, "Java's object streams are not supported.", 'Store the data as JSON.');
    if (/^java\.lang\.(System|Runtime)$/.test(owner.symbol.qualifiedName) && /^(exit|halt)$/.test(name)) {
      const reason = `${owner.symbol.name}.${name} would end the server and every application in it.`;
      return new Untranslatable(node, reason, 'Throw an exception in its place, or leave this member out.');
    }
    const reason = `${owner.symbol.qualifiedName} has no ${what} in Nodelet's Java library.`;
    return new Untranslatable(node, reason, 'Rewrite this member in TypeScript without it.');
  }
  const hint = names.includes(name) ? '' : didYouMean(name, names);
  return new Untranslatable(node, `${describe(owner)} has no ${what}.`, `Check that the project compiles.${hint}`);
}

export function unsupported(node: Node, what: string): Untranslatable {
  return new Untranslatable(node, `${what} cannot be translated.`, 'Rewrite this member in TypeScript.');
}
