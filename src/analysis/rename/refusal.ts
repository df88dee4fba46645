// Why a rename cannot be made, and what it costs where it can.
import { isValidId, isValidNamespace, namespaceOf, toGameName } from '../../game/resourceId'
import { splitCriterion } from '../../mcfunction/criterionId'
import { idSpellingRefusal } from '../../pack/edit'
import type { Pack } from '../../pack/pack'
import { locate } from '../../pack/resourcePath'
import { firstUser, type Survey, type SurveyContext } from './survey'
import { nameOf, nounOf, ownsFile, renamedId, shapeOf } from './target'
import type { RenameTarget } from './target'

const WORD = /^[\w.+-]+$/

/** Why the thing cannot be renamed at all. */
export function targetRefusal({ target, files }: Survey): string | undefined {
  const shape = shapeOf(target.kind)
  if (shape === 'namespace' && target.id === 'minecraft') {
    return 'The minecraft namespace is the game’s own, so it cannot be renamed.'
  }
  const isHere =
    shape === 'resource' || shape === 'folder'
      ? files.some(({ moves }) => moves)
      : shape === 'criterion'
        ? files.some(({ path, uses }) => uses.length > 0 && isHomeOf(target, path))
        : files.some(({ moves, uses }) => moves || uses.length > 0)
  if (isHere) return undefined
  return `This pack does not define the ${nounOf(target)} ${nameOf(target)}, so it cannot be renamed here.`
}

/** Whether the file is that of a criterion's advancement, in any overlay. */
export function isHomeOf({ id }: RenameTarget, path: string): boolean {
  return ownsFile({ kind: 'advancement', id: splitCriterion(id)[0] }, path)
}

/** `to` is the new id, as `idForName` gives it. */
export async function renameRefusal(
  context: SurveyContext,
  survey: Survey,
  to: string,
): Promise<string | undefined> {
  const { target } = survey
  const refusal = targetRefusal(survey) ?? spellingRefusal(survey, to)
  if (refusal) return refusal
  const renamed = { kind: target.kind, id: to }
  const shape = shapeOf(target.kind)
  if (shape === 'resource' || shape === 'folder') return collision(context.pack, survey, to)
  const user = await firstUser(context, renamed)
  if (user === undefined) return undefined
  return `${nameOf(renamed)} already exists, in ${user}. The two would become one.`
}

function spellingRefusal({ target, files }: Survey, to: string): string | undefined {
  switch (shapeOf(target.kind)) {
    case 'namespace':
      if (to === 'minecraft') return 'The minecraft namespace is the game’s own.'
      if (isValidNamespace(to) && to !== '.') return undefined
      return `The game allows only a-z, 0-9, _ . and - here. Try ${toGameName(to) || 'my_pack'}.`
    case 'word':
      if (target.kind === 'score_holder' && /^[#$%]?[\w.+-]+$/.test(to)) return undefined
      return WORD.test(to)
        ? undefined
        : 'A name takes only A-Z, a-z, 0-9 and _ . + -, with no spaces.'
    case 'criterion': {
      const name = splitCriterion(to)[1]
      if (name === '') return 'A criterion needs a name.'
      const others = files.filter(({ path, uses }) => uses.length > 0 && !isHomeOf(target, path))
      const selecting = others.find(({ file, uses }) =>
        uses.some(({ end }) => /^ *=/.test(file.text.slice(end, end + 20))),
      )
      if (selecting && !WORD.test(name)) {
        return `A selector in ${selecting.path} names it, and there it takes only A-Z, a-z, 0-9 and _ . + -.`
      }
      return others.length > 0 && /["'\\\p{Cc}]|\$\(/u.test(name)
        ? 'Commands name this criterion, so leave out quotes, \\ and $(.'
        : undefined
    }
    case 'folder':
      return idSpellingRefusal(to.endsWith(':') ? `${to}a` : to.slice(0, -1))
    default:
      return idSpellingRefusal(to)
  }
}

/** Looks in every overlay, whichever version reads it. */
function collision(pack: Pack, { target, files }: Survey, to: string): string | undefined {
  const wanted = new Set<string>()
  for (const { path, moves } of files) {
    const id = moves ? locate(path)?.id : undefined
    if (id !== undefined && isValidId(id)) wanted.add(renamedId(target, to, id))
  }
  for (const path of pack.files.keys()) {
    if (!ownsFile({ kind: target.kind, id: to }, path) || ownsFile(target, path)) continue
    const id = locate(path)?.id ?? ''
    if (target.kind !== 'folder' || wanted.has(id)) return `${id} already exists.`
  }
  return undefined
}

/** What the rename means outside the pack's files. */
export function renameWarning({ kind, id }: RenameTarget): string | undefined {
  if (kind === 'advancement') {
    return 'The game saves progress under the id, so players lose their progress in this advancement. Changing the title is always safe.'
  }
  switch (shapeOf(kind)) {
    case 'criterion':
      return 'The game saves progress under the name, so players lose their progress in this criterion.'
    case 'namespace':
      return 'Players lose their progress in its advancements, and existing worlds keep its storages and boss bars under the old ids. Other packs that use it are not updated.'
    case 'word':
    case 'worldId':
      return `Existing worlds keep the old ${nounOf({ kind, id })}${KEPT[kind] ?? ''}. The new one starts empty.`
    default:
      return namespaceOf(id) === 'minecraft' && kind !== 'function' && kind !== 'folder'
        ? 'The game looks for this under its present id, and will not find it under another.'
        : undefined
  }
}

const KEPT: Record<string, string | undefined> = {
  objective: ' and its scores',
  storage: ' and its data',
  team: ' and its members',
  entity_tag: ' on their entities',
}
