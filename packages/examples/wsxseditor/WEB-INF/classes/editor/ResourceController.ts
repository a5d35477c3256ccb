/** A bean that request.tag fills in, that a page asks to do the work, and whose verdict response.tag sends. */
export interface ResourceController {
  /** The part of the URI below the servlet. Once a resource has been created, it is that one's. */
  getURI(): string;
  setURI(uri: string): void;
  setPostBody(postBody: string): void;
  setAuthorizationValue(authorizationValue: string | null): void;

  /** Each of these does the work of one HTTP method, and tells whether it went well. */
  isReadOK(): boolean;
  isCreateOK(): boolean;
  isUpdateOK(): boolean;
  isDeleteOK(): boolean;

  /** Records why the request cannot be served. No work is done after it. */
  fail(statusCode: number, message: string): void;
  getStatusCode(): number;
  getMessage(): string | null;
  getAllowedMethods(): string[];
}
