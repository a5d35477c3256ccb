import { fileURLToPath } from 'node:url';

const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const CASES = inPackage('cases');
export const RECORDED = inPackage('recorded');
export const APPS = inPackage('fixtures/apps');
export const SHARED = inPackage('fixtures/shared');
export const USERS = inPackage('fixtures/tomcat-users.xml');
export const API = inPackage('api');
