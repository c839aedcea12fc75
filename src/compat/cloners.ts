/** The error for a constructor that is given no arguments, which is how klona and similar libraries start a clone. */
export function calledByCloner(wanted: string): TypeError {
  return new TypeError(`expected ${wanted}, got no arguments; to clone one, call its copy() instead`);
}
