import { downloadZip, expect, importPack, test } from './support'
import { editorLines, focusEditor, textIn } from './support/editor'
import { inspector, pick } from './support/inspector'
import { node } from './support/tree'

const PATH = 'data/demo/advancement/root.json'
const display = {
  title: 'Quest',
  description: '',
  icon: { id: 'stone' },
  background: 'minecraft:textures/block/stone.png',
}

async function openQuest(page, criteria) {
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': JSON.stringify({ pack: { pack_format: 48, description: '' } }),
    [PATH]: JSON.stringify({ display, criteria }, null, 2),
  })
  await node(page, 'Quest').click()
}

const downloaded = async (page, path = PATH) => JSON.parse(textIn(await downloadZip(page), path))

test('kill a zombie for 50 XP and a diamond takes at most 15 clicks', async ({ page }) => {
  await page.addInitScript(() => {
    window.clicks = 0
    window.addEventListener('pointerdown', () => window.clicks++, true)
  })
  await page.goto('./')
  const click = (name) => page.getByRole('button', { name, exact: true }).first().click()
  await click('New pack')
  await page.keyboard.type('Demo')
  await click('Create pack')
  await click('New tab')
  const name = async (text) => {
    await page.keyboard.type(text)
    await page.getByRole('dialog').locator('button[type=submit]').click()
  }
  await name('Quests')
  await click('Add an advancement after Quests')
  await name('Hunter')
  await pick(page, 'Add criterion', 'kill')
  await pick(page, /^Mob: /, 'zombie')
  await inspector(page).getByRole('textbox', { name: 'Experience' }).click()
  await page.keyboard.type('50')
  await pick(page, 'Give an item', 'diamond')
  const files = await downloadZip(page)
  expect(await page.evaluate(() => window.clicks)).toBeLessThanOrEqual(15)
  const { criteria, rewards } = JSON.parse(
    textIn(files, 'data/demo/advancement/quests/hunter.json'),
  )
  expect(Object.values(criteria)).toMatchObject([
    {
      trigger: 'minecraft:player_killed_entity',
      conditions: { entity: { predicate: { entity_type: 'minecraft:zombie' } } },
    },
  ])
  expect(rewards).toEqual({ experience: 50, function: 'demo:rewards/quests/hunter' })
  expect(textIn(files, 'data/demo/function/rewards/quests/hunter.mcfunction')).toContain(
    '\ngive @s minecraft:diamond 1\n',
  )
})

test('makes a criterion for each mob, and arranges them by count, menu and drag', async ({
  page,
}) => {
  await openQuest(page, { manual: { trigger: 'impossible' } })
  await pick(page, 'One for each of…', 'kills an entity')
  for (const mob of ['Cow', 'Pig', 'Sheep']) {
    await page.getByRole('dialog').getByRole('searchbox').fill(mob)
    await page.getByRole('option').first().click()
  }
  await page.getByRole('button', { name: 'Add 3 criteria' }).click()
  const section = page.getByRole('region', { name: 'Requirements' })
  await section.getByRole('radio', { name: 'Any N' }).click()
  await expect(section).toContainText('Done after any 2 of')
  expect((await downloaded(page)).requirements).toEqual([
    ['cow', 'pig'],
    ['cow', 'sheep'],
    ['pig', 'sheep'],
  ])
  await page.keyboard.press('Escape')

  await section.getByRole('radio', { name: 'All' }).click()
  await section.getByRole('radio', { name: 'Groups' }).click()
  await section.getByRole('button', { name: 'Move pig' }).press('Enter')
  await page.getByRole('menuitem', { name: 'Move to group 1' }).press('Enter')
  await expect(section.getByRole('button', { name: 'Move pig' })).toBeFocused()
  await section.getByRole('group', { name: 'New group' }).scrollIntoViewIfNeeded()
  await section.getByTitle('cow').hover()
  await page.mouse.down()
  const target = await section.getByRole('group', { name: 'Group 2' }).boundingBox()
  await page.mouse.move(target.x + 200, target.y + 15, { steps: 6 })
  await page.mouse.up()
  await expect(section).toContainText('Sheep” or')
  expect((await downloaded(page)).requirements).toEqual([['pig'], ['sheep', 'cow']])
})

test('case 17: a fault shows at its field, and the form and the JSON stay in step', async ({
  page,
}) => {
  await openQuest(page, {
    eat: { trigger: 'consume_item', conditions: { item: { item: 'minecraft:apple' } } },
  })
  const card = inspector(page).getByRole('group', { name: 'Criterion eat' })
  await expect(card.getByRole('note')).toContainText('Any item will match')
  await expect(card.getByRole('textbox', { name: 'item as JSON' })).toHaveValue('"minecraft:apple"')
  await card.getByRole('button', { name: 'Change to "items"' }).click()
  await expect(card.getByRole('note')).toHaveCount(0)
  await inspector(page).getByRole('radio', { name: 'JSON' }).click()
  await expect(editorLines(page)).toContainText('"items"')
  await focusEditor(page)
  const toTitle = ['Control+Home', 'ArrowDown', 'ArrowDown', 'End', 'ArrowLeft', 'ArrowLeft']
  for (const key of [...toTitle, 'Control+Shift+ArrowLeft']) await page.keyboard.press(key)
  await page.keyboard.insertText('Lunch')
  await inspector(page).getByRole('radio', { name: 'Form' }).click()
  await expect(node(page, 'Lunch')).toBeVisible()
  await expect(card).toContainText('Apple')
})

test('case 21: a title leaves the id alone, and changing the id warns', async ({ page }) => {
  await openQuest(page, { tick: { trigger: 'tick' } })
  await inspector(page).getByRole('textbox', { name: 'Title' }).fill('Other')
  expect((await downloaded(page)).display.title).toBe('Other')
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Change id' }).click()
  await expect(page.getByRole('dialog')).toContainText('players lose their progress')
  await page.keyboard.type('start\n')
  expect((await downloaded(page, 'data/demo/advancement/start.json')).display.title).toBe('Other')
})
