import { expect, test } from 'vitest'
import { checkPack } from '../analysis/checker'
import { resourcePath } from '../pack/resourcePath'
import { applyTextEdits } from '../syntax/textEdit'
import { gameData } from '../testing/gameData'
import { packOf } from '../testing/packs'
import { withVersionFixes } from './versionFixes'

async function firstFix(kind, content, version) {
  const path = resourcePath(kind, 'demo:a', version)
  const pack = packOf(version, { [path]: content })
  const { text } = pack.files.get(path)
  const problems = (await checkPack(pack, gameData)).get(path)
  const fix = withVersionFixes(kind, text, problems, version, gameData)
    .flatMap(({ fixes = [] }) => fixes)
    .find(({ label }) => label.startsWith('Convert'))
  return fix && applyTextEdits(text, fix.edits)
}

test.each([
  ['26.3', 'give @s stick{a:1b}', 'give @s stick[custom_data={a:1b}]'],
  ['1.20.4', 'give @s stick[custom_data={a:1b}]', 'give @s stick{a:1b}'],
  ['26.3', 'gamerule disableRaids true', 'gamerule raids false'],
  ['26.3', 'particle dust 1 0 0 1 ~ ~ ~', 'particle dust{color:[1.0,0.0,0.0],scale:1.0} ~ ~ ~'],
])('in %s, %s gets a fix that leaves the other lines alone', async (version, before, after) => {
  const around = (line) => `# Note\r\n  ${line}\r\nsay hi\r\n`
  expect(await firstFix('function', around(before), version)).toBe(around(after))
})

test('a slip that is right in no version gets none', async () => {
  expect(await firstFix('function', 'give @s stikc{a:1b}', '26.3')).toBeUndefined()
})

test('an old criterion pasted beside a new one is converted alone', async () => {
  const kill = (entity) => ({ trigger: 'player_killed_entity', conditions: { entity } })
  const current = (type) =>
    kill({ type: 'minecraft:entity_properties', entity: 'this', predicate: { entity_type: type } })
  const fixed = await firstFix(
    'advancement',
    { criteria: { a: current('cow'), b: kill({ type: 'pig' }) } },
    '26.3',
  )
  expect(JSON.parse(fixed)).toEqual({ criteria: { a: current('cow'), b: current('pig') } })
})

test('an advancement that is old throughout is converted by one fix', async () => {
  const advancement = (icon, background) => ({
    display: { icon, title: 'A', description: '', background },
    criteria: { a: { trigger: 'tick' } },
  })
  const old = advancement({ item: 'apple' }, 'minecraft:textures/block/mud.png')
  expect(JSON.parse(await firstFix('advancement', old, '26.3'))).toEqual(
    advancement({ id: 'apple' }, 'minecraft:block/mud'),
  )
})
