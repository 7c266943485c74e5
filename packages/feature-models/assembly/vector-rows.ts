// AssemblyScript. Arithmetic on rows of floats, eight at a time, for src/joint-model/vector-rows.ts. Arguments of
// type usize are byte addresses and lengths.

export function addScaled(to: usize, from: usize, scale: f32, bytes: usize): void {
  const scales = f32x4.splat(scale);
  for (const end = to + bytes; to < end; to += 32, from += 32) {
    v128.store(to, f32x4.add(v128.load(to), f32x4.mul(scales, v128.load(from))));
    v128.store(to, f32x4.add(v128.load(to, 16), f32x4.mul(scales, v128.load(from, 16))), 16);
  }
}

/** `from` holds a signed byte for each float of `to`. */
export function addScaledBytes(to: usize, from: usize, scale: f32, bytes: usize): void {
  const scales = f32x4.splat(scale);
  for (const end = to + bytes; to < end; to += 32, from += 8) {
    const steps = v128.load8x8_s(from);
    const low = f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(steps));
    const high = f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_s(steps));
    v128.store(to, f32x4.add(v128.load(to), f32x4.mul(scales, low)));
    v128.store(to, f32x4.add(v128.load(to, 16), f32x4.mul(scales, high)), 16);
  }
}

export function dot(first: usize, second: usize, bytes: usize): f32 {
  let low = f32x4.splat(0);
  let high = low;
  for (const end = first + bytes; first < end; first += 32, second += 32) {
    low = f32x4.add(low, f32x4.mul(v128.load(first), v128.load(second)));
    high = f32x4.add(high, f32x4.mul(v128.load(first, 16), v128.load(second, 16)));
  }
  return sumOf(f32x4.add(low, high));
}

function sumOf(lanes: v128): f32 {
  const halves = f32x4.add(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

/** The next three take `count` entries from `list` on: each a row's address, and then its factor. */
export function combine(to: usize, list: usize, count: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 32) {
    let low = f32x4.splat(0);
    let high = low;
    for (let entry = list; entry < list + 8 * count; entry += 8) {
      const row = load<usize>(entry) + at;
      const factors = v128.load32_splat(entry, 4);
      low = f32x4.add(low, f32x4.mul(factors, v128.load(row)));
      high = f32x4.add(high, f32x4.mul(factors, v128.load(row, 16)));
    }
    v128.store(to + at, low);
    v128.store(to + at, high, 16);
  }
}

export function spread(from: usize, list: usize, count: usize, bytes: usize): void {
  for (let entry = list; entry < list + 8 * count; entry += 8)
    addScaled(load<usize>(entry), from, load<f32>(entry, 4), bytes);
}

export function project(from: usize, list: usize, count: usize, bytes: usize): void {
  // These reads do not wait for one another, so all the rows come from memory at once.
  let touched = 0;
  for (let at: usize = 0; at < bytes; at += 64)
    for (let entry = list; entry < list + 8 * count; entry += 8)
      touched |= load<i32>(load<usize>(entry) + at);
  store<i32>(list, touched, 4);
  for (let entry = list; entry < list + 8 * count; entry += 8)
    store<f32>(entry, dot(from, load<usize>(entry), bytes), 4);
}

export function keepWherePositive(row: usize, gate: usize, bytes: usize): void {
  const zeros = f32x4.splat(0);
  for (const end = row + bytes; row < end; row += 16, gate += 16) {
    v128.store(row, v128.and(v128.load(row), f32x4.gt(v128.load(gate), zeros)));
  }
}

/** Σ output · max(0, first + second + third). */
export function rectifiedDot(first: usize, second: usize, third: usize, output: usize, bytes: usize): f32 {
  let low = f32x4.splat(0);
  let high = low;
  for (let at: usize = 0; at < bytes; at += 32) {
    low = f32x4.add(low, rectifiedProducts(first + at, second + at, third + at, output + at));
    high = f32x4.add(
      high,
      rectifiedProducts(first + at + 16, second + at + 16, third + at + 16, output + at + 16),
    );
  }
  return sumOf(f32x4.add(low, high));
}

function rectifiedProducts(first: usize, second: usize, third: usize, output: usize): v128 {
  const sums = f32x4.add(f32x4.add(v128.load(first), v128.load(second)), v128.load(third));
  return f32x4.mul(f32x4.pmax(sums, f32x4.splat(0)), v128.load(output));
}
