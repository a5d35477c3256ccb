import { setJavaPackage } from '../../core/class.js';
import { GeneralSecurityException } from '../index.js';

export type KeySpec = object;
export type AlgorithmParameterSpec = object;

export class InvalidKeySpecException extends GeneralSecurityException {}
setJavaPackage('java.security.spec', { InvalidKeySpecException });
