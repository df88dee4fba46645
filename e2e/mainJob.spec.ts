import { hasShared, SHARED } from '../src/testing/shared'
import { checkWithSpyglass } from '../src/testing/spyglass'
import { vanillaFiles } from '../src/testing/vanilla'
import { downloadZip, expect, expectSaved, importPack, test } from './support'
import { focusEditor, textIn } from './support/editor'
import { inspector, pick } from './support/inspector'
import { createPack, goTo } from './support/newPack'
import { node } from './support/tree'

async function buildPack(page, version) {
  await createPack(page, { name: 'Demo', version })
  await page.getByRole('button', { name: 'New tab' }).click()
  await page.keyboard.type('Quests\n')
  await page.getByRole('button', { name: 'Add an advancement after Quests' }).click()
  await page.keyboard.type('Hunter\n')
  await pick(page, 'Add criterion', 'kills an entity')
  await pick(page, /^Mob: /, 'zombie')
  await inspector(page).getByRole('textbox', { name: 'Experience' }).fill('50')
  await page.getByRole('button', { name: 'Write a reward function' }).click()
  await focusEditor(page)
  await page.keyboard.insertText('scoreboard players add @s kills 1')
  await goTo(page, 'Scoreboards')
  await page.getByRole('button', { name: 'Add objective' }).click()
  await page.keyboard.type('kills\n')
  await expect(page.getByRole('row', { name: 'kills' })).toBeVisible()
  await expectSaved(page)
  await page.reload()
  return downloadZip(page)
}

function expectQuest(files, plural) {
  const hunter = JSON.parse(textIn(files, `data/demo/advancement${plural}/quests/hunter.json`))
  expect(hunter).toMatchObject({
    parent: 'demo:quests/root',
    rewards: { experience: 50, function: 'demo:rewards/quests/hunter' },
  })
  expect(JSON.stringify(hunter.criteria)).toContain('"minecraft:zombie"')
  expect(textIn(files, `data/demo/function${plural}/rewards/quests/hunter.mcfunction`)).toContain(
    '\nscoreboard players add @s kills 1',
  )
  expect(textIn(files, `data/demo/function${plural}/load.mcfunction`)).toContain(
    'scoreboard objectives add kills dummy',
  )
}

for (const [version, plural] of [
  ['1.20.4', 's'],
  ['1.21.1', ''],
]) {
  test(`builds a pack for ${version} in which Spyglass finds nothing`, async ({ page }, info) => {
    test.slow()
    const files = await buildPack(page, version)
    expectQuest(files, plural)
    test.skip(!hasShared, 'Spyglass is in ../shared, which is missing')
    expect(await checkWithSpyglass(files, info.outputPath('pack'), version)).toMatchObject({
      files: 5,
      problems: [],
    })
  })
}

/** Each leaf's path and type, with criteria named by their trigger. */
function shapesOf(value, path = '') {
  if (typeof value !== 'object') return [`${path}: ${typeof value}`]
  return Object.entries(value).flatMap(([key, child]) =>
    shapesOf(
      child,
      `${path}/${path === '/criteria' ? child.trigger : Array.isArray(value) ? '[]' : key.replace('minecraft:', '')}`,
    ),
  )
}

test('builds a pack for 26.3 in the shape of the game’s own', async ({ page }) => {
  const files = await buildPack(page, '26.3')
  expectQuest(files, '')
  test.skip(!hasShared, 'The game’s data is in ../shared, which is missing')
  const vanilla = await vanillaFiles('26.3')
  const shapesIn = (pack) =>
    [...pack.keys()]
      .filter((path) => /advancement\/|mcmeta/.test(path))
      .flatMap((path) => shapesOf(JSON.parse(textIn(pack, path))))
  const known = new Set(shapesIn(vanilla))
  // The game's own advancements translate all their text, and none runs a function.
  expect(new Set(shapesIn(files).filter((shape) => !known.has(shape)))).toEqual(
    new Set([
      '/display/title: string',
      '/display/description: string',
      '/rewards/function: string',
    ]),
  )
  const background = (name) =>
    JSON.parse(textIn(files, `data/demo/advancement/quests/${name}.json`)).display.background
  expect([background('root'), background('hunter')]).toEqual(['minecraft:block/stone', undefined])
})

test('the game’s own pack takes an edit and comes back with only that file changed', async ({
  page,
}) => {
  test.skip(!hasShared, 'The game’s data is in ../shared, which is missing')
  test.slow()
  await page.goto('./')
  await importPack(page, `${SHARED}/vanilla/26.2.zip`)
  await page.getByRole('tab', { name: 'Minecraft' }).click()
  await node(page, 'Stone Age').click()
  await inspector(page).getByRole('textbox', { name: 'Experience' }).fill('7')
  const [before, after] = [await vanillaFiles('26.2'), await downloadZip(page)]
  const path = 'data/minecraft/advancement/story/mine_stone.json'
  expect(after.size).toBe(before.size)
  expect(
    [...before]
      .filter(([name, bytes]) => Buffer.compare(bytes, after.get(name)) !== 0)
      .map(([name]) => name),
  ).toEqual([path])
  expect(JSON.parse(textIn(after, path))).toEqual({
    ...JSON.parse(textIn(before, path)),
    rewards: { experience: 7 },
  })
})
