// The names in one file.
import type { GameData } from '../game/gameData'
import { checkFunction } from '../mcfunction/checkFunction'
import type { Use } from '../mcfunction/command'
import { jsonOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { extensionOf, locate } from '../pack/resourcePath'
import { insideQuotes } from '../syntax/embedded'
import type { ValueNode } from '../syntax/value'
import { declarationsIn } from './declarations'
import { fieldOf, type JsonSource } from './jsonFix'
import { readJson } from './readJson'

/**
 * Every use and definition that is written in a file, in text order, whichever overlay it is in.
 * The id that its path gives it is not among them. `game` should be as `versionOfFile` says.
 */
export function usesIn(pack: Pack, path: string, game: GameData): readonly Use[] {
  const [file, location] = [pack.files.get(path), locate(path)]
  if (!file || !location || location.kind === 'structure') return []
  const { kind, id } = location
  const { text } = file
  let uses: Use[]
  if (extensionOf(kind) === '.mcfunction') {
    uses = checkFunction(text, game, { isTest: kind === 'test' }).uses.concat(declarationsIn(text))
  } else {
    const source = { text, root: jsonOf(file).root }
    const criteria = kind === 'advancement' ? criterionUses(id, source) : []
    uses = criteria.concat(readJson(kind, source, game).uses)
  }
  return uses.sort((a, b) => a.start - b.start)
}

/** An advancement's criteria, and their names in its requirements. */
export function criterionUses(advancement: string, { text, root }: JsonSource): Use[] {
  const uses: Use[] = []
  const add = (node: ValueNode, role?: Use['role']): void => {
    if (node.type !== 'string') return
    const id = `${advancement} ${node.value}`
    uses.push({ ...insideQuotes(text, node), kind: 'criterion', id, role })
  }
  const [criteria, groups] = [fieldOf(root, 'criteria'), fieldOf(root, 'requirements')]
  if (criteria?.type === 'object') for (const { key } of criteria.entries) add(key, 'define')
  for (const group of groups?.type === 'array' ? groups.items : []) {
    if (group.type === 'array') for (const item of group.items) add(item)
  }
  return uses
}
