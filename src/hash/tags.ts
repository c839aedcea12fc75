// The kind of a key, in the low four bits of its header. A bundler writes these in place, as it could not an object's.
export const Nothing = 0;
export const Boolean = 1;
export const Integer = 2;
export const Float = 3;
export const String = 4;
export const Bytes = 5;
export const Tuple = 6;
export const Record = 7;
export const DType = 8;
export const Date = 9;
export const TypedArray = 10;
export const HashSet = 11;
export const Counter = 12;
export const Dict = 13;
