import { Gunzip, Inflate } from "fflate";
import { Failure } from "../failure";
import { IMPORT_LIMITS } from "../limits";

/** Deflate grows a thousandfold at most, so one such piece cannot go far past a limit. */
const PIECE = 8192;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function damaged(): Failure {
  return new Failure("unreadable", "It is damaged or cut short. Export or download it again.");
}

export interface UnpackLimits {
  readonly entryBytes: number;
  readonly unpackedBytes: number;
  readonly entries: number;
}

/** Unpacks an archive and those within it against one budget. It counts real bytes, since stated sizes may lie. */
export class Unpacker {
  private bytes = 0;
  private entries = 0;

  constructor(private readonly limits: UnpackLimits = IMPORT_LIMITS) {}

  /** Nothing more can be unpacked. */
  get spent(): boolean {
    return this.bytes > this.limits.unpackedBytes || this.entries > this.limits.entries;
  }

  countEntries(count: number): void {
    this.entries += count;
    if (this.spent)
      throw new Failure("too_large", `The archive holds more than ${this.limits.entries} files.`);
  }

  unpack(packed: Uint8Array, format: "stored" | "deflate" | "gzip"): Uint8Array {
    const parts: Uint8Array[] = [];
    let size = 0;
    const take = (part: Uint8Array): void => {
      size += part.length;
      this.spend(part.length, size);
      parts.push(part);
    };
    if (format === "stored") {
      take(packed);
      return packed;
    }
    try {
      const stream = format === "gzip" ? new Gunzip(take) : new Inflate(take);
      for (let at = 0; at < packed.length; at += PIECE)
        stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
    } catch (error) {
      throw error instanceof Failure ? error : damaged();
    }
    const whole = new Uint8Array(size);
    let at = 0;
    for (const part of parts) {
      whole.set(part, at);
      at += part.length;
    }
    return whole;
  }

  private spend(more: number, entrySize: number): void {
    const { entryBytes, unpackedBytes } = this.limits;
    this.bytes += more;
    if (this.bytes > unpackedBytes) {
      throw new Failure(
        "too_large",
        `The archive is over ${unpackedBytes / 1e6} MB when unpacked, so the rest of it was not read.`,
      );
    }
    if (entrySize > entryBytes)
      throw new Failure("too_large", `It is over ${entryBytes / 1e6} MB when unpacked.`);
  }
}
