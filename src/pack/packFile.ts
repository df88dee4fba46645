export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'binary'

interface Decoded {
  readonly text: string
  readonly encoding: Encoding
}

const UTF8 = new TextDecoder('utf-8', { fatal: true })
const ENCODER = new TextEncoder()
const SNIFFED_BYTES = 4096
// What Windows-1252 has at 0x80-0x9F. Node 20's decoder treats the label as Latin-1, which differs here.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** One file's content. Immutable; bytes and text are each worked out when first asked for. */
export class PackFile {
  #bytes: Uint8Array | undefined
  #decoded: Decoded | undefined

  private constructor(bytes: Uint8Array | undefined, decoded: Decoded | undefined) {
    this.#bytes = bytes
    this.#decoded = decoded
  }

  static fromBytes(bytes: Uint8Array): PackFile {
    return new PackFile(bytes, undefined)
  }

  static fromText(text: string): PackFile {
    return new PackFile(undefined, { text, encoding: 'utf-8' })
  }

  get bytes(): Uint8Array {
    this.#bytes ??= ENCODER.encode(this.encoding === 'utf-8-bom' ? `\uFEFF${this.text}` : this.text)
    return this.#bytes
  }

  /** Without any byte-order mark, and empty for a binary file. */
  get text(): string {
    return (this.#decoded ??= decode(this.bytes)).text
  }

  get encoding(): Encoding {
    return (this.#decoded ??= decode(this.bytes)).encoding
  }

  /** Keeps a UTF-8 byte-order mark. Other encodings become UTF-8, the only one the game reads. */
  withText(text: string): PackFile {
    if (text === this.text && this.encoding !== 'binary') return this
    const encoding = this.encoding === 'utf-8-bom' ? 'utf-8-bom' : 'utf-8'
    return new PackFile(undefined, { text, encoding })
  }

  /** For edits of many files, which should change nothing unasked. UTF-8 where the text needs it. */
  inSameEncoding(text: string): PackFile {
    const { encoding } = this
    if (encoding === 'utf-16le' || encoding === 'utf-16be') {
      const marked = (this.bytes[0] ?? 0) >= 0xfe ? `\uFEFF${text}` : text
      const view = new DataView(new ArrayBuffer(marked.length * 2))
      for (let at = 0; at < marked.length; at++) {
        view.setUint16(at * 2, marked.charCodeAt(at), encoding === 'utf-16le')
      }
      return PackFile.fromBytes(new Uint8Array(view.buffer))
    }
    if (encoding !== 'windows-1252') return this.withText(text)
    const codes = Array.from(text, (char) =>
      WINDOWS_1252.includes(char) ? 0x80 + WINDOWS_1252.indexOf(char) : char.charCodeAt(0),
    )
    const file = PackFile.fromBytes(Uint8Array.from(codes))
    return file.text === text ? file : this.withText(text)
  }

  equals(other: PackFile): boolean {
    if (this === other) return true
    const [mine, theirs] = [this.#decoded, other.#decoded]
    if (mine && theirs && mine.text !== theirs.text) return false
    const [a, b] = [this.bytes, other.bytes]
    return a.length === b.length && a.every((byte, index) => byte === b[index])
  }
}

function decode(bytes: Uint8Array): Decoded {
  const utf16 = sniffUtf16(bytes)
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16 }
  if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) return { text: '', encoding: 'binary' }
  try {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
    return { text: UTF8.decode(bytes), encoding: marked ? 'utf-8-bom' : 'utf-8' }
  } catch {
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80))
    return { text, encoding: 'windows-1252' }
  }
}

/** By its byte-order mark, or else by text that starts with ASCII in every other byte. */
function sniffUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes.length % 2 === 1) return undefined
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (bytes.length < 4 || (bytes[0] !== 0 && bytes[1] !== 0)) return undefined
  const start = bytes.subarray(0, 8)
  const isAsciiAt = (side: number): boolean =>
    start.every((byte, index) => (index % 2 === side ? byte >= 9 && byte < 127 : byte === 0))
  if (isAsciiAt(0)) return 'utf-16le'
  return isAsciiAt(1) ? 'utf-16be' : undefined
}
