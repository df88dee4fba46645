import { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'

export const EXAMPLE = { name: 'Camp Creeper', namespace: 'camp' } as const

const FOLDER = './files/'
const TEXTS = import.meta.glob<string>('./files/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** A fresh copy of the example quest line, which is written for the default version. */
export function examplePack(): Pack {
  return new Pack(
    Object.entries(TEXTS).map(([path, text]) => [
      path.slice(FOLDER.length),
      PackFile.fromText(text),
    ]),
  )
}
