// What the game demands of one advancement, beyond the shapes that the schema gives.
import { backgroundOf, DEFAULT_BACKGROUND_BLOCK } from '../advancement/background'
import { criterionNames } from '../advancement/criteria'
import { namespaceOf, pathOf } from '../game/resourceId'
import { atLeast, type GameVersion } from '../game/versions'
import { replacement, type Problem } from '../syntax/problem'
import { nearest } from '../syntax/spelling'
import { fieldOf, keyRange, patchFix, rangeOf, type JsonSource } from './jsonFix'
import { outcomeOf } from './kinds'

/** Finding the nearest name and patching a list each cost the whole file, which may hold thousands. */
const MOST_FIXES = 20

export function advancementProblems(source: JsonSource, version: GameVersion): Problem[] {
  return [...criteriaProblems(source, version), ...backgroundProblems(source, version)]
}

function* criteriaProblems(source: JsonSource, version: GameVersion): Generator<Problem> {
  const { root } = source
  const criteria = fieldOf(root, 'criteria')
  if (criteria?.type !== 'object') return
  const outcome = outcomeOf('reloaded', version)
  if (criteria.entries.length === 0) {
    const manual = { set: ['criteria', 'manual'], value: { trigger: 'minecraft:impossible' } }
    yield {
      ...rangeOf(criteria),
      code: 'no-criteria',
      severity: 'error',
      message: `An advancement needs at least one criterion, so ${outcome}.`,
      fixes: [patchFix('Add one that only a command can meet', source, manual)],
    }
    return
  }
  const groups = fieldOf(root, 'requirements')
  if (groups?.type !== 'array') return
  const names = new Set(criterionNames(root))
  const unlisted = new Set(names)
  const unknown = []
  for (const [index, group] of groups.items.entries()) {
    if (group.type !== 'array') return
    if (group.items.length === 0) {
      const removal = { set: ['requirements', index], value: undefined }
      yield {
        ...rangeOf(group),
        code: 'empty-requirement',
        severity: 'warning',
        message: 'Nothing can meet an empty group, so this advancement never completes.',
        fixes: [patchFix('Remove the group', source, removal)],
      }
    }
    for (const [at, item] of group.items.entries()) {
      if (item.type !== 'string') continue
      unlisted.delete(item.value)
      const path = group.items.length === 1 ? [index] : [index, at]
      if (!names.has(item.value)) unknown.push({ item, path: ['requirements', ...path] })
    }
  }
  for (const [count, { item, path }] of unknown.entries()) {
    const isFixed = count < MOST_FIXES
    const meant = isFixed ? nearest(item.value, unlisted.size > 0 ? unlisted : names) : undefined
    if (meant !== undefined) unlisted.delete(meant)
    yield {
      ...rangeOf(item),
      code: 'unknown-criterion',
      severity: 'error',
      message: `The requirements name "${item.value}", which is not a criterion, so ${outcome}.`,
      fixes: [
        ...(meant ? [replacement(`Change to ${meant}`, item, JSON.stringify(meant))] : []),
        ...(isFixed ? [patchFix('Remove it', source, { set: path, value: undefined })] : []),
      ],
    }
  }
  const [first] = unlisted
  if (first === undefined) return
  const more = unlisted.size > 1 ? ` and ${unlisted.size - 1} more` : ''
  const additions = Array.from(unlisted, (name) => ({
    insert: ['requirements', Infinity],
    value: [name],
  }))
  yield {
    ...keyRange(root, 'requirements'),
    code: 'criterion-not-required',
    severity: 'error',
    message: `The requirements must name every criterion. They leave out "${first}"${more}, so ${outcome}.`,
    fixes: [
      groups.items.length > 0 && additions.length <= MOST_FIXES
        ? patchFix(`Require ${more ? 'them' : 'it'} too`, source, ...additions)
        : patchFix('Require every criterion', source, { set: ['requirements'], value: undefined }),
    ],
  }
}

function* backgroundProblems(source: JsonSource, version: GameVersion): Generator<Problem> {
  const { root } = source
  const display = fieldOf(root, 'display')
  if (display?.type !== 'object') return
  const background = fieldOf(display, 'background')
  const isStrict = atLeast(version, '26.3')
  const set = (label: string, value: string | undefined): Problem['fixes'] => [
    patchFix(label, source, { set: ['display', 'background'], value }),
  ]
  if (fieldOf(root, 'parent')) {
    if (!background || !isStrict) return
    yield {
      ...rangeOf(background),
      code: 'background-on-child',
      severity: 'error',
      message: 'Only the root of a tab may have a background, so the world will not open.',
      fixes: set('Remove the background', undefined),
      group: 'child',
    }
  } else if (!background) {
    const outcome = isStrict ? 'the world will not open' : 'its tab shows the missing texture'
    yield {
      ...keyRange(root, 'display'),
      code: 'missing-background',
      severity: isStrict ? 'error' : 'warning',
      message: `This root has no background, so ${outcome}.`,
      fixes: set('Use stone', backgroundOf(DEFAULT_BACKGROUND_BLOCK, version)),
      group: 'root',
    }
  } else if (background.type === 'string') {
    const texture = pathOf(background.value).replace(/^textures\/|\.png$/g, '')
    const isShort = atLeast(version, '1.21.5')
    const wanted = isShort ? texture : `textures/${texture}.png`
    if (wanted === pathOf(background.value)) return
    const value = `${namespaceOf(background.value)}:${wanted}`
    const form = isShort ? 'adds textures/ and .png itself' : 'needs the full path of the texture'
    yield {
      ...rangeOf(background),
      code: 'background-form',
      severity: 'warning',
      message: `Minecraft ${version} ${form}, so this tab shows the missing texture.`,
      fixes: [replacement(`Change to ${value}`, background, JSON.stringify(value))],
      group: version,
    }
  }
}
