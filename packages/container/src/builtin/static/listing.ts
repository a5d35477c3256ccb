import { escapeMarkup } from '@nodelet/support/markup';
import { formatHttpDate } from '@nodelet/servlet-api/internal/http-date';
import type { Resource } from '../../resources/web-root.js';

/** The URL path of a file or folder. It never starts with two slashes, which would name another host. */
export function urlOf(contextPath: string, path: string): string {
  return encodeURI(`${contextPath}${path}`.replace(/\/+/g, '/')).replace(/[?#;]/g, encodeURIComponent);
}

/** The HTML page for a folder. `path` and the names of folders end with a slash. */
export function renderListing(contextPath: string, path: string, children: readonly [string, Resource][]): string {
  const link = (target: string, text: string): string => {
    const href = urlOf(contextPath, target);
    return `<a href="${escapeMarkup(href)}">${escapeMarkup(text)}</a>`;
  };
  const rows = children.map(([name, { isDirectory, size, lastModified }]) => {
    return `<tr><td>${link(path + name, name)}<td>${isDirectory ? '' : size}<td>${formatHttpDate(lastModified)}`;
  });
  const title = escapeMarkup(`Directory Listing For [${path}]`);
  return [
    '<!doctype html>',
    '<html lang="en">',
    `<title>${title}</title>`,
    '<style>body { font-family: sans-serif } td, th { padding-right: 2em; text-align: left }</style>',
    `<h1>${title}</h1>`,
    path === '/' ? '' : `<p>${link(path.replace(/[^/]*\/$/, ''), 'Up one folder')}`,
    '<table>',
    '<tr><th>Name<th>Bytes<th>Last modified',
    ...rows,
    '</table>',
    '',
  ].join('\n');
}
