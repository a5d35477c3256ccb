/** The scopes of attributes, from the innermost, as `PageContext` numbers them. */
export const PAGE_SCOPE = 1;
export const REQUEST_SCOPE = 2;
export const SESSION_SCOPE = 3;
export const APPLICATION_SCOPE = 4;
