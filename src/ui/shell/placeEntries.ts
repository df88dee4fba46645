// Where Ctrl+K can go.
import { File, FileCode2, FileJson, ListOrdered, Trophy } from 'lucide-react'
import { Advancements, readAdvancements } from '../../advancement/advancements'
import type { GameData } from '../../game/gameData'
import type { Pack } from '../../pack/pack'
import { locate } from '../../pack/resourcePath'
import { Resources } from '../../pack/resources'
import type { Work } from '../../pack/work'
import { nounOfKind } from '../../schema/references'
import { readScoreboard, scoreboardOf } from '../../scoreboard/scoreboard'
import { show } from '../../store/route'
import { showFile } from '../../store/showFile'
import { plainText } from '../../syntax/textRuns'
import type { PaletteEntry } from './actions'

/** One for each objective and each file. A resource is found by its id or its path. */
export function* placeEntries(pack: Pack, game: GameData): Work<PaletteEntry[]> {
  yield* readAdvancements(pack)
  yield* readScoreboard(pack, game)
  const [resources, advancements] = [pack.view(Resources), pack.view(Advancements)]
  const entries = scoreboardOf(pack, game).objectives.map(({ name }): PaletteEntry => ({
    label: name,
    tag: 'objective',
    icon: ListOrdered,
    run: () => show('scoreboards', name),
  }))
  const rest: PaletteEntry[] = []
  for (const path of pack.files.keys()) {
    yield
    const location = locate(path)
    const openFile = (): void => show('files', path)
    if (!location || resources.of(location.kind).get(location.id) !== path) {
      rest.push({ label: path, tag: 'file', icon: File, run: openFile })
      continue
    }
    const { kind, id } = location
    const entry = { label: id, keywords: path, tag: nounOfKind(kind) }
    if (kind === 'function') {
      entries.push({ ...entry, icon: FileCode2, run: () => show('functions', id) })
    } else if (kind === 'advancement') {
      const title = plainText(advancements.get(id)?.display?.title, game).trim()
      const named = title ? { ...entry, label: title, detail: id } : entry
      entries.push({ ...named, icon: Trophy, run: () => show('advancements', id) })
    } else {
      rest.push({
        ...entry,
        label: kind.startsWith('tag/') ? `#${id}` : id,
        icon: FileJson,
        run: () => showFile(path),
      })
    }
  }
  return entries.concat(rest)
}
