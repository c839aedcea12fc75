const QUERIES = ["numeric", "integral", "floating_point", "signed", "unsigned", "float8", "half_float"];

/** A dtype's name, its bits, and the `is_` queries that hold for it. */
export const factsOf = (type) => [
  type.value,
  type.bitwidth(),
  QUERIES.filter((query) => type[`is_${query}`]() === true).join(" "),
];
