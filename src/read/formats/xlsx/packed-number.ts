const double = new DataView(new ArrayBuffer(8));

/** 30 bits of an integer or of the top of a double; the last two bits say which, and whether it is in hundredths. */
export function unpack(packed: number): number {
  double.setInt32(0, packed & ~3);
  const value = packed & 2 ? packed >> 2 : double.getFloat64(0);
  return packed & 1 ? value / 100 : value;
}
