import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { decodeText } from '@nodelet/support/text-file';
import type { Credentials } from './exchange.js';

const BLOCK = /-----BEGIN ([A-Z\d ]+)-----[^]*?-----END \1-----/g;

export interface TlsFiles {
  readonly cert: string;
  readonly key: string;
  readonly passphrase: string | undefined;
}

/**
 * Reads a certificate chain and its key, and makes sure that a server can use them.
 * @throws Error whose message is one line with the file and the remedy
 */
export function readCredentials(files: TlsFiles, warn: (message: string) => void): Credentials {
  const chain = blocksOf(files.cert, '--tls-cert', 'CERTIFICATE');
  const [own] = chain.map((block, index) => {
    try {
      return new X509Certificate(block);
    } catch (cause) {
      throw new Error(`Certificate ${index + 1} in ${files.cert} is damaged. Copy the file again.`, { cause });
    }
  });
  const [key] = blocksOf(files.key, '--tls-key', 'PRIVATE KEY');
  if (!own.checkPrivateKey(openKey(key, files))) {
    throw new Error(
      `The key in ${files.key} does not belong to the first certificate in ${files.cert}. ` +
        "Give the key that it was issued for, and put the server's own certificate before its issuers'.",
    );
  }
  const credentials = { cert: chain.join(''), key, passphrase: files.passphrase };
  try {
    createSecureContext(credentials);
  } catch (cause) {
    throw new Error(`TLS refuses ${files.cert}: ${(cause as Error).message}. Have a new certificate issued.`, {
      cause,
    });
  }
  if (Date.parse(own.validTo) < Date.now()) warn(`The certificate in ${files.cert} expired on ${own.validTo}.`);
  return credentials;
}

/** The PEM blocks of one kind, rid of whatever an editor or a paste has added. */
function blocksOf(file: string, flag: string, kind: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new Error(`${file} cannot be read (${code}). Give ${flag} a PEM file that this user may read.`, { cause });
  }
  const blocks = [...decodeText(bytes).text.matchAll(BLOCK)].filter(([, label]) => label.endsWith(kind));
  if (blocks.length === 0) {
    throw new Error(
      `${file} holds no ${kind.toLowerCase()} in PEM form. Give ${flag} a file with a "BEGIN ${kind}" block; ` +
        'openssl converts DER and PKCS #12 files.',
    );
  }
  return blocks.map(([block]) => {
    const lines = block.split(/[\r\n]+/).map((line) => line.trim());
    // The headers of a key that is encrypted in the old way end with a blank line.
    return `${lines.filter(Boolean).join('\n')}\n`.replace(/^DEK-Info:.*\n/m, '$&\n');
  });
}

function openKey(key: string, { key: file, passphrase }: TlsFiles): KeyObject {
  const encrypted = /BEGIN ENCRYPTED|^DEK-Info:/m.test(key);
  if (encrypted && passphrase === undefined)
    throw new Error(`The key in ${file} is encrypted. Put its passphrase in NODELET_TLS_PASSPHRASE.`);
  try {
    return createPrivateKey({ key, passphrase });
  } catch (cause) {
    throw new Error(
      encrypted
        ? `The passphrase does not open the key in ${file}. Put the right one in NODELET_TLS_PASSPHRASE.`
        : `The key in ${file} is damaged, or of a kind that TLS cannot use. Give --tls-key an RSA or EC key.`,
      { cause },
    );
  }
}
