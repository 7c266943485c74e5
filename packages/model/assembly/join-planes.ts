// AssemblyScript. The inner loops of src/model/join-planes.ts, which run at every start, long before V8 would have
// compiled them. Planes lie `count` bytes apart, which is a multiple of 16, and addresses are in bytes.

export function joinTwo(planes: usize, numbers: usize, count: usize): void {
  for (let at: usize = 0; at < count; at += 8) v128.store(numbers + 2 * at, pairsAt(planes + at, count));
}

export function joinFour(planes: usize, numbers: usize, count: usize): void {
  for (let at: usize = 0; at < count; at += 8) {
    const low = pairsAt(planes + at, count);
    const high = pairsAt(planes + 2 * count + at, count);
    v128.store(numbers + 4 * at, i16x8.shuffle(low, high, 0, 8, 1, 9, 2, 10, 3, 11));
    v128.store(numbers + 4 * at, i16x8.shuffle(low, high, 4, 12, 5, 13, 6, 14, 7, 15), 16);
  }
}

/** Replaces signed differences by their running sums. */
export function sumDifferences(numbers: usize, count: usize): void {
  const zeros = i32x4.splat(0);
  let sums = zeros;
  for (let at = numbers; at < numbers + 4 * count; at += 16) {
    const ones = unfoldSigns(v128.load(at));
    const twos = i32x4.add(ones, i32x4.shuffle(zeros, ones, 3, 4, 5, 6));
    const fours = i32x4.add(twos, i32x4.shuffle(zeros, twos, 2, 3, 4, 5));
    sums = i32x4.add(fours, i32x4.shuffle(sums, sums, 3, 3, 3, 3));
    v128.store(at, sums);
  }
}

/** Eight 16-bit numbers from two neighbouring planes. */
function pairsAt(address: usize, count: usize): v128 {
  return v128.or(v128.load8x8_u(address), i16x8.shl(v128.load8x8_u(address + count), 8));
}

function unfoldSigns(codes: v128): v128 {
  return v128.xor(i32x4.shr_u(codes, 1), i32x4.shr_s(i32x4.shl(codes, 31), 31));
}
