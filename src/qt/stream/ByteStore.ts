/** Overwritten bytes are set aside at least this many at a time. */
const UNDO_PIECE = 256;

/**
 * The bytes behind a stream. Until the first `seek`, reads start at the front and writes go to the
 * end. From then on they share `position`.
 */
export class ByteStore {
  position = 0;
  length: number;
  view: DataView;
  private buffer: Uint8Array;
  /** It starts at 0, so that the first write moves to a buffer that is not the caller's. */
  private capacity = 0;
  private isShared = false;
  /** Where reading stood at the last write. */
  private positionAtWrite = -1;
  /** What the innermost `wholly` has overwritten so far. */
  private undo?: [offset: number, bytes: Uint8Array][];

  /** `bytes` is not copied. */
  constructor(bytes: Uint8Array) {
    this.buffer = bytes;
    this.length = bytes.length;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  remaining(): number {
    return this.length - this.position;
  }

  /** The offset after the last read or write. */
  latest(): number {
    return !this.isShared && this.position === this.positionAtWrite ? this.length : this.position;
  }

  seek(offset: number): void {
    this.position = offset;
    this.isShared = true;
  }

  /** Passes `count` bytes and gives their offset. With too few left, passes those and gives -1. */
  take(count: number): number {
    const offset = this.position;
    const fits = offset + count <= this.length;
    this.position = fits ? offset + count : this.length;
    return fits ? offset : -1;
  }

  /** Gives the offset of the next `count` bytes to be written. It may replace `view`. */
  claim(count: number): number {
    if (this.isShared) return this.claimAtPosition(count);
    const offset = this.length;
    if (offset + count > this.capacity) this.reserve(count);
    this.length += count;
    this.positionAtWrite = this.position;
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

  put(bytes: Uint8Array): void {
    const offset = this.claim(bytes.length);
    this.buffer.set(bytes, offset);
  }

  /** A plain copy, even where the source is a Node Buffer, whose `slice` would share memory. */
  copy(start: number, end: number): Uint8Array {
    return new Uint8Array(this.buffer.subarray(start, end));
  }

  /** Calls `write`. If that throws, the bytes and the position are put back as they were. */
  wholly(write: () => void): void {
    const { position, length, isShared, positionAtWrite, undo: outer } = this;
    const undo: typeof outer = (this.undo = []);
    try {
      write();
      if (outer) for (const piece of undo) outer.push(piece);
    } catch (error) {
      for (const [offset, bytes] of undo.reverse()) this.buffer.set(bytes, offset);
      Object.assign(this, { position, length, isShared, positionAtWrite });
      throw error;
    } finally {
      this.undo = outer;
    }
  }

  private claimAtPosition(count: number): number {
    const { position, length, undo } = this;
    const end = position + count;
    this.reserve(Math.max(0, end - length));
    if (undo && position < length) {
      const last = undo.at(-1);
      if (!last || position < last[0] || end > last[0] + last[1].length)
        undo.push([position, this.copy(position, Math.min(end + UNDO_PIECE, length))]);
    }
    this.position = end;
    this.length = Math.max(length, end);
    return position;
  }
}
