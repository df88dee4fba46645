import { Advancements } from '../../advancement/advancements'
import type { GameData } from '../../game/gameData'
import type { Pack } from '../../pack/pack'
import { locate } from '../../pack/resourcePath'
import { versionOfFile } from '../../pack/resources'
import type { AssistContext, Word } from '../../schema/assist/context'
import { schemaOfKind } from '../../schema/definitions'
import { loadGameData } from '../../store/gameData'
import { openPack } from '../../store/openPack'
import { plainText } from '../../syntax/textRuns'
import { childOf, type ValueNode } from '../../syntax/value'
import { idOptions, type IdSource } from '../forms/idOptions'

/** What completion and hover know of a file of the open pack. Undefined where it has no schema. */
export async function assistContextOf(
  path: string,
  text: string,
  parse: (text: string) => ValueNode,
): Promise<AssistContext | undefined> {
  const kind = locate(path)?.kind
  const schema = kind === undefined ? undefined : schemaOfKind(kind)
  if (!schema) return undefined
  const { pack } = openPack()
  const game = await loadGameData(versionOfFile(pack, path).version)
  const root = parse(text)
  return {
    text,
    root,
    schema,
    game,
    idsOf: (source) => idsOf(source, pack, game),
    namesAt: ([key]) => (kind === 'advancement' && key === 'requirements' ? criteriaIn(root) : []),
  }
}

function idsOf(source: IdSource, pack: Pack, game: GameData): readonly Word[] {
  const options = idOptions(source, pack, game)
  if (source.registry !== 'advancement') return options
  const index = pack.view(Advancements)
  return options.map(({ value, label, group }) => {
    const title = plainText(index.get(value)?.display?.title, game).trim()
    return { value, label: title || label, group }
  })
}

function criteriaIn(root: ValueNode): Word[] {
  const criteria = childOf(root, 'criteria')
  if (criteria?.type !== 'object') return []
  return criteria.entries.map(({ key }) => ({ value: key.value, label: 'Criterion' }))
}
