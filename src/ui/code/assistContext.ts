import { Advancements } from '../../advancement/advancements'
import type { GameData } from '../../game/gameData'
import type { CommandContext, Dialect } from '../../mcfunction/assistant'
import { docCommentOf, type FunctionDoc } from '../../mcfunction/docComment'
import { tagDocOf } from '../../mcfunction/tagDoc'
import { jsonOf } from '../../pack/jsonFile'
import { winningFile } from '../../pack/libraries'
import type { Pack } from '../../pack/pack'
import type { PackFile } from '../../pack/packFile'
import { PACK_META } from '../../pack/packMeta'
import { locate } from '../../pack/resourcePath'
import { versionOfFile } from '../../pack/resources'
import type { AssistContext, Word } from '../../schema/assist/context'
import { schemaOfKind } from '../../schema/definitions'
import { packMeta } from '../../schema/definitions/packMeta'
import { loadGameData } from '../../store/gameData'
import { openPack } from '../../store/openPack'
import { namesOf, type Cursor } from '../../store/symbols'
import { plainText } from '../../syntax/textRuns'
import { childOf, type ValueNode } from '../../syntax/value'
import { idOptions, type IdSource } from '../forms/idOptions'

/** Kinds of name that no file's path gives, so that the index has to be asked. */
const INDEXED = new Set([
  'objective',
  'team',
  'entity_tag',
  'storage',
  'bossbar',
  'score_holder',
  'stopwatch',
])
/** After this long the last answer will do: the index may be busy with a large pack. */
const PATIENCE_MS = 150

const lastNames = new WeakMap<Pack, Map<string, readonly string[]>>()
const docs = new WeakMap<PackFile, FunctionDoc>()

/** Runs a question about commands, once more if it turns out to need names from the index. */
export async function withCommandContext<Answer>(
  dialect: Dialect,
  ask: (context: CommandContext) => Answer,
  cursor?: Cursor,
): Promise<Answer> {
  const { pack } = openPack()
  const names = lastNames.get(pack) ?? new Map<string, readonly string[]>()
  lastNames.set(pack, names)
  const wanted = new Set<string>()
  const context: CommandContext = {
    ...dialect,
    docOf: (id) => docOf(id, pack, dialect.game),
    tagDocOf: (id) => tagDocOf(pack, id, dialect.game.version),
    idsOf(source) {
      const { registry = '' } = source
      if (!INDEXED.has(registry)) return idsOf(source, pack, dialect.game)
      wanted.add(registry)
      return (names.get(registry) ?? []).map((value) => ({
        value,
        label: value,
        group: pack.libraries.length > 0 ? 'In this pack or a library' : 'In this pack',
      }))
    },
  }
  const answer = ask(context)
  if (wanted.size === 0) return answer
  await Promise.race([
    Promise.all(Array.from(wanted, async (kind) => names.set(kind, await namesOf(kind, cursor)))),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ])
  return ask(context)
}

export async function dialectOf(path: string): Promise<Dialect> {
  const game = await loadGameData(versionOfFile(openPack().pack, path).version)
  return { game, isTest: locate(path)?.kind === 'test' }
}

/** What completion and hover know of a JSON file. Undefined where it has no schema. */
export function jsonContextOf(
  path: string,
  text: string,
  root: ValueNode,
  { game, idsOf: ids }: CommandContext,
): AssistContext | undefined {
  const kind = locate(path)?.kind
  const schema = path === PACK_META ? packMeta : kind === undefined ? undefined : schemaOfKind(kind)
  const namesAt: AssistContext['namesAt'] = ([key]) =>
    kind === 'advancement' && key === 'requirements' ? criteriaIn(root) : []
  return schema && { text, root, schema, game, idsOf: ids, namesAt }
}

function fileOf(kind: string, id: string, pack: Pack, game: GameData): PackFile | undefined {
  return winningFile(pack, kind, id, game.version)?.file
}

function docOf(id: string, pack: Pack, game: GameData): FunctionDoc | undefined {
  const file = fileOf('function', id, pack, game)
  if (file && !docs.has(file)) docs.set(file, docCommentOf(file.text))
  return file && docs.get(file)
}

function idsOf(source: IdSource, pack: Pack, game: GameData): readonly Word[] {
  const [registry, owner] = source.registry?.split(' ') ?? []
  if (owner !== undefined) {
    const file = fileOf('advancement', owner, pack, game)
    return file ? criteriaIn(jsonOf(file).root) : []
  }
  const index = registry === 'advancement' ? pack.view(Advancements) : undefined
  return idOptions(source, pack, game).map(({ value, label, group }) => {
    const title = index && plainText(index.shown(value)?.display?.title, game).trim()
    return { value, label: title || label, group, registry }
  })
}

function criteriaIn(root: ValueNode): Word[] {
  const criteria = childOf(root, 'criteria')
  if (criteria?.type !== 'object') return []
  return criteria.entries.map(({ key }) => ({ value: key.value, label: 'Criterion' }))
}
