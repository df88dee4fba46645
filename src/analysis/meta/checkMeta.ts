import type { GameData } from '../../game/gameData'
import { metaNotice, misnamedMeta } from '../../pack/archive/packRoots'
import type { Pack } from '../../pack/pack'
import { PACK_META } from '../../pack/packMeta'
import { textComponent } from '../../schema/definitions/itemsAndText'
import { validate } from '../../schema/validate'
import { replacement, type Fix, type Problem } from '../../syntax/problem'
import { nearest } from '../../syntax/spelling'
import { entryOf, type ValueNode } from '../../syntax/value'
import { fieldOf, keyRange, patchFix, rangeOf, type JsonSource } from '../jsonFix'
import { featureProblems } from './features'
import { filterProblems } from './filter'
import { overlayProblems } from './overlays'
import { packFormatProblems } from './packFormats'

const SECTIONS = ['pack', 'overlays', 'filter', 'features']
const PACK_KEYS = ['description', 'pack_format', 'supported_formats', 'min_format', 'max_format']

export function missingMetaProblem(pack: Pack): Problem {
  const paths = [...pack.files.keys()]
  const from = misnamedMeta(paths)
  const fix: Fix = from
    ? { label: `Rename to ${PACK_META}`, action: { type: 'move', from, to: PACK_META } }
    : { label: `Create ${PACK_META}`, action: { type: 'createMeta' } }
  const message = metaNotice(paths) ?? ''
  return { code: 'missing-meta', severity: 'error', message, start: 0, end: 0, fixes: [fix] }
}

export function metaProblems(source: JsonSource, game: GameData): Problem[] {
  const { root } = source
  return [
    ...misspeltKeys(root, SECTIONS),
    ...packSectionProblems(source, game),
    ...overlayProblems(source, game.version),
    ...filterProblems(root),
    ...featureProblems(source, game.version),
  ]
}

function* packSectionProblems(source: JsonSource, game: GameData): Generator<Problem> {
  const { root, text } = source
  const section = fieldOf(root, 'pack')
  const unlisted = { code: 'invalid-meta', severity: 'error' } as const
  if (section?.type !== 'object') {
    const message = 'There is no "pack" section, so the game does not list the pack.'
    yield { ...keyRange(root, 'pack'), ...unlisted, message }
    return
  }
  yield* misspeltKeys(section, PACK_KEYS)
  const description = fieldOf(section, 'description')
  if (description) {
    yield* validate(description, textComponent, { game, text }).problems
  } else {
    yield {
      ...keyRange(root, 'pack'),
      ...unlisted,
      message: 'There is no "description", so the game does not list the pack.',
      fixes: [patchFix('Add a description', source, { set: ['pack', 'description'], value: '' })],
    }
  }
  yield* packFormatProblems(source, section, game.version)
}

/** Mods and tools keep keys of their own here, so only a near miss is a problem. */
function* misspeltKeys(node: ValueNode, known: readonly string[]): Generator<Problem> {
  const absent = known.filter((key) => !entryOf(node, key))
  for (const { key } of node.type === 'object' ? node.entries : []) {
    const meant = known.includes(key.value) ? undefined : nearest(key.value, absent)
    if (!meant) continue
    yield {
      ...rangeOf(key),
      code: 'unknown-key',
      severity: 'warning',
      message: `The game ignores "${key.value}". Did you mean "${meant}"?`,
      fixes: [replacement(`Change to ${meant}`, key, `"${meant}"`)],
    }
  }
}
