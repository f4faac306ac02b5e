// WebAssembly has no instruction that fetches ahead. A kernel that computes between its reads waits for each of them in turn,
// but a loop that only reads has many on their way at once. So scattered data is first touched, a batch of cells at a time.

const LINE: usize = 64;

/** Reads a word of each cache line. What it returns must reach `keep`, or the reads would be dropped. */
// @inline
export function touch(first: usize, bytes: usize): i32 {
  let seen = load<i32>(first + bytes - 4);
  for (let line = first, end = first + bytes; line < end; line += LINE) seen |= load<i32>(line);
  return seen;
}

// @inline
export function keep(seen: i32, scratch: usize): void {
  store<i32>(scratch, seen);
}
