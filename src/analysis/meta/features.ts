import { shortId } from '../../game/resourceId'
import { inSpan, type GameVersion } from '../../game/versions'
import { FEATURE_FLAGS } from '../../pack/packMeta'
import { replacement, type Problem } from '../../syntax/problem'
import { nearest } from '../../syntax/spelling'
import { fieldOf, keyRange, patchFix, rangeOf, type JsonSource } from '../jsonFix'

export function* featureProblems(source: JsonSource, version: GameVersion): Generator<Problem> {
  const section = fieldOf(source.root, 'features')
  if (!section) return
  const enabled = fieldOf(section, 'enabled')
  if (enabled?.type !== 'array' || enabled.items.some(({ type }) => type !== 'string')) {
    yield {
      ...keyRange(source.root, 'features'),
      code: 'invalid-features',
      severity: 'error',
      message: '"features" needs a list of ids called "enabled", so the game cannot read it.',
    }
    return
  }
  const flags = Object.entries(FEATURE_FLAGS).flatMap(([flag, span]) =>
    inSpan(version, span) ? flag : [],
  )
  for (const [index, item] of enabled.items.entries()) {
    const flag = item.type === 'string' ? shortId(item.value) : ''
    if (flag === 'vanilla') continue
    if (flags.includes(flag)) {
      const message = `The pack can be enabled only in a world made with the experiment ${flag}.`
      yield { ...rangeOf(item), code: 'needs-experiment', severity: 'info', message }
      continue
    }
    const meant = nearest(flag, flags)
    yield {
      ...rangeOf(item),
      code: 'unknown-feature',
      severity: 'warning',
      message: `Minecraft ${version} has no experiment called ${flag}, so no world can provide it.`,
      fixes: [
        meant
          ? replacement(`Change to ${meant}`, item, `"minecraft:${meant}"`)
          : patchFix('Remove it', source, {
              set: ['features', 'enabled', index],
              value: undefined,
            }),
      ],
    }
  }
}
