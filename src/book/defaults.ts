/** Where a book's assumptions start from, unlike those of a single tranche. */
export const BOOK_DEFAULTS = { model: 'market', excess_spread: 0.006 } as const;
