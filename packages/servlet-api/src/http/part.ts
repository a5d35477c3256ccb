import type { InputStream, long } from '@nodelet/java';

/** One field or file of a `multipart/form-data` request. It lasts as long as the request. */
export interface Part {
  getName(): string;
  /** The client's name for the file, which is no safe path; null for a plain field. */
  getSubmittedFileName(): string | null;
  getContentType(): string | null;
  getSize(): long;
  getInputStream(): InputStream;
  getHeader(name: string): string | null;
  getHeaders(name: string): string[];
  getHeaderNames(): string[];
  /** Saves the part. A relative name starts from the `location` of the multipart configuration. */
  write(fileName: string): void;
  delete(): void;
}
