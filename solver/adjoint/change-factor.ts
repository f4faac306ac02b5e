/** One degree up removes most of a smooth flow's error, but only about half of what is made at a corner or a shock. */
export const CHANGE_FACTOR = 2;
