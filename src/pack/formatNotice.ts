import { compareFormats, packFormatOf } from '../game/versions'
import type { Pack } from './pack'
import { covers } from './packMeta'

/** What to tell the user where a pack declares no version that Packwright supports. */
export function formatNotice(pack: Pack): string | undefined {
  const { formats } = pack.meta
  const nearest = pack.declaredVersion
  if (!formats || covers(formats, nearest)) return undefined
  const isOlder = compareFormats(formats.max, packFormatOf(nearest)) < 0
  const [format] = isOlder ? formats.max : formats.min
  return `This pack is for a Minecraft ${isOlder ? 'older' : 'newer'} than ${nearest} (pack format ${format}). Its files are unchanged, and it is shown as ${pack.version}.`
}
