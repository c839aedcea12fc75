// What to call instead, for each kind of member that was given an argument too many.
export const FOR_OPERATORS =
  "for { width, out }, put the call in vectorize(), and give them to the function it returns";
export const FOR_TOTALS = "for each row, call reduce(name, { width })";
export const FOR_ROWS = "for each row, call split() first; shuffle(indexes, { width }) moves whole rows";
export const FOR_COPIES = "for another type, call cast(); to fill an array, call array.set(vector)";
export const FOR_VIEWS = "to read the bytes as another type, call SIMD.view(PackedArray.view(type, array))";
export const FOR_OPTIONS = "put all the options in one object; only a function from vectorize() fills an out";
export const FOR_ONE = "call it once for each";
