import type { ReactElement } from 'react'
import type { Encoding } from '../../pack/packFile'
import { useOpenPack } from '../../store/openPack'
import { Callout } from '../kit/Layout'

const notUtf8 = (name: string): string =>
  `This file is saved as ${name}, but the game reads UTF-8. Editing it here saves it as UTF-8.`

const NOTES: Partial<Record<Encoding, string>> = {
  'utf-16le': notUtf8('UTF-16'),
  'utf-16be': notUtf8('UTF-16'),
  'windows-1252': notUtf8('Windows-1252'),
  binary: 'This file does not hold text. Replace it on the Files screen, or delete it.',
}

/** A banner for a file that is not UTF-8 text, and nothing for one that is. */
export function EncodingNote({ path }: { path: string }): ReactElement | undefined {
  const note = useOpenPack(({ pack }) => NOTES[pack.files.get(path)?.encoding ?? 'utf-8'])
  return note ? (
    <Callout tone="warning" flush>
      {note}
    </Callout>
  ) : undefined
}
