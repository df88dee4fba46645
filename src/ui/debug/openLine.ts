import { readLines } from '../../mcfunction/lines'
import { sourceAt } from '../../pack/libraries'
import type { Location } from '../../simulator/world/log'
import { openPack } from '../../store/openPack'
import { openAddress } from '../code/places'

/** Opens a line that the simulator names, with its command selected. */
export function openLine({ address, line }: Pick<Location, 'address' | 'line'>): void {
  const source = sourceAt(openPack().pack, address)
  const text = source?.file.text ?? ''
  const { start = 0, end = 0 } = readLines(text).find(({ number }) => number >= line) ?? {}
  openAddress(address, { start, end })
}
