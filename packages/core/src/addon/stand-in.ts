/** Where a root's definition keeps the respondent that stands in for the terminal. */
export const STAND_IN: unique symbol = Symbol.for("bunting.respondent");
