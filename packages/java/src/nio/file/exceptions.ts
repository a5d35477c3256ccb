import { reasonOf } from '../../io/file.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException, IOException } from '../../core/exceptions.js';

export class InvalidPathException extends IllegalArgumentException {}
export class FileSystemException extends IOException {}
export class AccessDeniedException extends FileSystemException {}
export class DirectoryNotEmptyException extends FileSystemException {}
export class FileAlreadyExistsException extends FileSystemException {}
export class NoSuchFileException extends FileSystemException {}
export class NotDirectoryException extends FileSystemException {}
setJavaPackage('java.nio.file', {
  AccessDeniedException,
  DirectoryNotEmptyException,
  FileAlreadyExistsException,
  FileSystemException,
  InvalidPathException,
  NoSuchFileException,
  NotDirectoryException,
});

const BY_CODE: Record<string, typeof FileSystemException | undefined> = {
  EACCES: AccessDeniedException,
  EEXIST: FileAlreadyExistsException,
  ENOENT: NoSuchFileException,
  ENOTDIR: NotDirectoryException,
  ENOTEMPTY: DirectoryNotEmptyException,
};

/** Runs a call to `node:fs`, and throws Java's exception for its failure. */
export function attempt<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = '', path, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const Known = BY_CODE[code];
    throw Known
      ? new Known(path)
      : path
        ? new FileSystemException(`${path}: ${reasonOf(error)}`)
        : new IOException(reasonOf(error));
  }
}
