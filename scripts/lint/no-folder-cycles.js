import { relative, sep } from 'node:path';
import { chainBetween, edgesBelow, edgesOf } from './folder-graph.js';

const isFolder = (entry) => entry.endsWith('/');

/** The `src` of the package that holds a file. */
function rootOf(file) {
  const parts = file.split(sep);
  return parts
    .slice(0, parts.findLastIndex((part, at) => part === 'packages' && parts[at + 2] === 'src') + 3)
    .join(sep);
}

/** An ESLint rule. Files side by side may import each other; a folder may be in no cycle with what lies beside it. */
export const noFolderCycles = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      cycle:
        '{{from}} imports {{to}}, which leads back to it through {{files}}. ' +
        'Move what they share below both, pass it in, or import only its type.',
    },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const root = rootOf(filename);
      const name = relative(root, filename).replaceAll(sep, '/');
      const own = edgesOf(root, filename, sourceCode.text);
      const edges = [...edgesBelow(root).filter(({ file }) => file !== name), ...own];
      for (const { from, to, offset } of own.filter(({ from, to }) => isFolder(from) || isFolder(to))) {
        const back = chainBetween(edges, to, from);
        if (back === null) continue;
        const files = back.map(({ file }) => file).join(', then ');
        context.report({ loc: sourceCode.getLocFromIndex(offset), messageId: 'cycle', data: { from, to, files } });
      }
    },
  }),
};
