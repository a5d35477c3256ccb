/** The key of what a session store needs of an object, where Java's API has no way to it. */
export const HIDDEN_STATE = Symbol('hidden state');
