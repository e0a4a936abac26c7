/** The bytes behind a stream: read from a position, written at the end. */
export class ByteStore {
  position = 0;
  length: number;
  private capacity: number;
  private buffer: Uint8Array;
  view: DataView;

  /** `bytes` is not copied. It is full from the start, so the first write moves to a new buffer. */
  constructor(bytes: Uint8Array) {
    this.buffer = bytes;
    this.length = this.capacity = bytes.length;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  remaining(): number {
    return this.length - this.position;
  }

  /** Passes `count` bytes and gives their offset. With too few left, passes those and gives -1. */
  take(count: number): number {
    const offset = this.position;
    const fits = offset + count <= this.length;
    this.position = fits ? offset + count : this.length;
    return fits ? offset : -1;
  }

  /** Adds `count` bytes and gives their offset. It may replace `view`. */
  extend(count: number): number {
    const offset = this.length;
    if (offset + count > this.capacity) this.reserve(count);
    this.length += count;
    return offset;
  }

  /** Makes room for `count` more bytes. It may replace `view`. */
  reserve(count: number): void {
    if (this.length + count <= this.capacity) return;
    const larger = new Uint8Array(Math.max(this.length + count, 2 * this.length, 64));
    larger.set(this.buffer.subarray(0, this.length));
    this.buffer = larger;
    this.capacity = larger.length;
    this.view = new DataView(larger.buffer);
  }

  append(bytes: Uint8Array): void {
    const offset = this.extend(bytes.length);
    this.buffer.set(bytes, offset);
  }

  /** A plain copy, even where the source is a Node Buffer, whose `slice` would share memory. */
  copy(start: number, end: number): Uint8Array {
    return new Uint8Array(this.buffer.subarray(start, end));
  }
}
