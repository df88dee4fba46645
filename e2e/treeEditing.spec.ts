import type { Page } from '@playwright/test'
import { downloadZip, expect, importPack, test } from './support'
import { textIn } from './support/editor'
import { inspector } from './support/inspector'
import { createPack } from './support/newPack'
import { advancement, downloaded, drag, node, openQuests, pathTo, tabs } from './support/tree'

async function pick(page: Page, query: string, name: string | RegExp): Promise<void> {
  await page.getByRole('dialog').getByRole('searchbox').fill(query)
  await expect(page.getByRole('dialog').getByRole('option').first()).toContainText(name)
  await page.getByRole('dialog').getByRole('option').first().click()
}

test('case 19: a missing parent and a loop stay on the canvas, with the cause marked', async ({
  page,
}) => {
  await openQuests(page, {
    [pathTo('b')]: advancement('Beta', 'gone'),
    [pathTo('c')]: advancement('Gamma', 'b'),
    [pathTo('x')]: advancement('Ex', 'y'),
    [pathTo('y')]: advancement('Why', 'x'),
  })
  const fault = /error|warning/
  await tabs(page).last().click()
  await expect(tabs(page).last()).toHaveAccessibleName(fault)
  await expect(node(page, 'Gone')).toHaveAccessibleDescription('Outside this pack.')
  await expect(node(page, 'Beta')).toHaveAccessibleDescription(fault)
  await expect(node(page, 'Gamma')).toBeVisible()
  await node(page, 'Beta').hover()
  await expect(page.getByRole('tooltip')).toContainText('The parent demo:gone is missing')
  await tabs(page).filter({ hasText: 'Ex' }).click()
  await expect(page.getByRole('tabpanel')).toContainText('lead back to itself')
  for (const name of ['Ex', 'Why'])
    await expect(node(page, name)).toHaveAccessibleDescription(fault)
})

test('selects several, then moves, duplicates and deletes them', async ({ page }) => {
  await openQuests(page)
  const pane = page.getByRole('complementary', { name: 'Selection' })
  const [from, to] = [
    (await node(page, 'Alpha').boundingBox())!,
    (await node(page, 'Beta').boundingBox())!,
  ]
  await page.keyboard.down('Shift')
  await page.mouse.move(from.x + 10, from.y - 20)
  await page.mouse.down()
  await page.mouse.move(to.x + 10, to.y + 10, { steps: 3 })
  await page.mouse.up()
  await page.keyboard.up('Shift')
  await expect(pane).toContainText('2 advancements selected')
  await page.keyboard.press('ControlOrMeta+a')
  await expect(pane).toContainText('4 advancements selected')
  await node(page, 'Quests').click({ modifiers: ['ControlOrMeta'] })
  await drag(page, node(page, 'Gamma'), tabs(page).last())
  await expect(node(page, 'Side')).toBeVisible()
  for (const [name, parent] of [
    ['a', 'side'],
    ['b', 'a'],
    ['c', 'side'],
  ] as const) {
    expect((await downloaded(page, name)).parent).toBe(`demo:${parent}`)
  }
  await pane.getByRole('button', { name: 'Duplicate' }).click()
  await expect(node(page, 'Beta')).toHaveCount(2)
  await expect(node(page, 'Alpha').last()).toBeFocused()
  await page.keyboard.press('Shift+ArrowRight')
  await page.keyboard.press('Delete')
  await expect(node(page, 'Beta')).toHaveCount(1)
})

test('finds, moves and attaches to the game’s advancements by keyboard', async ({ page }) => {
  await openQuests(page)
  await tabs(page).last().click()
  await page.keyboard.press('/')
  await pick(page, 'demo:b', 'Beta')
  await expect(node(page, 'Beta')).toBeFocused()
  await page.keyboard.press('Shift+F10')
  await page.getByRole('menuitem', { name: 'Move to…' }).press('Enter')
  await pick(page, 'stone age', 'Stone Age')
  await expect(node(page, 'Stone Age')).toHaveAccessibleDescription('Outside this pack.')
  await expect(node(page, 'Beta')).toBeFocused()
  await page.keyboard.press('a')
  await pick(page, 'hot stuff', 'Hot Stuff')
  await page.getByRole('dialog').getByLabel('Title').fill('Hotter')
  await page.keyboard.press('Enter')
  await expect(tabs(page)).toHaveText(['Quests', 'Side', 'Minecraft'])
  await expect(node(page, 'Hotter')).toBeFocused()
  await page.keyboard.press('m')
  await pick(page, 'other:caves/deep', 'From another pack')
  await expect(tabs(page)).toHaveText(['Quests', 'Side', 'Minecraft', 'Caves'])
  expect((await downloaded(page, 'b')).parent).toBe('minecraft:story/mine_stone')
})

test('cuts a branch, and pastes it into a pack in another browser tab', async ({
  page,
  context,
}) => {
  await openQuests(page, {
    [pathTo('b')]: JSON.stringify({
      ...JSON.parse(advancement('Beta', 'a')),
      rewards: { function: 'demo:prize' },
    }),
    'data/demo/function/prize.mcfunction': 'advancement revoke @s only demo:b\n',
  })
  await node(page, 'Alpha').click()
  await page.keyboard.press('ControlOrMeta+x')
  await expect(node(page, 'Beta')).toBeHidden()
  await node(page, 'Gamma').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Paste under it' }).click()
  await expect(node(page, 'Beta')).toBeVisible()
  expect((await downloaded(page, 'a')).parent).toBe('demo:c')

  const other = await context.newPage()
  await other.goto('./')
  await importPack(other, {
    'pack.mcmeta': '{"pack": {"description": "", "pack_format": 48}}',
    'data/old/advancement/root.json': advancement('Old'),
  })
  await node(other, 'Old').click()
  await other.keyboard.press('ControlOrMeta+v')
  await expect(other.getByText('Converted from 26.3 to 1.21.1.')).toBeVisible()
  await expect(node(other, 'Beta')).toBeVisible()
  expect(textIn(await downloadZip(other), 'data/old/function/prize.mcfunction')).toBe(
    'advancement revoke @s only old:b\n',
  )
})

test('lists, searches and adds event hooks in a pack with no tab', async ({ page }) => {
  await createPack(page, { name: 'Demo' })
  await page.getByRole('button', { name: 'New event hook' }).click()
  await page.keyboard.type('ate\n')
  const rows = page.getByRole('listbox', { name: 'Event hooks' }).getByRole('option')
  await expect(rows).toContainText(['demo:hooks/ate'])
  await expect(inspector(page)).toBeVisible()

  await page.goto('./')
  const hooks = Array.from({ length: 900 }, (_, at) => [
    pathTo(`h${at}`),
    JSON.stringify({ criteria: { c: { trigger: at === 777 ? 'slept_in_bed' : 'tick' } } }),
  ])
  await importPack(page, {
    'pack.mcmeta': '{"pack": {"description": "", "min_format": 121, "max_format": 121}}',
    ...Object.fromEntries(hooks),
  })
  await expect(rows.first()).toContainText('demo:h0')
  expect(await rows.count()).toBeLessThan(100)
  await page.getByLabel('Search event hooks').fill('slept')
  await expect(rows).toHaveCount(1)
  await rows.click()
  await page.keyboard.press('ControlOrMeta+d')
  await expect(rows).toContainText(['demo:h777', 'demo:h777_2'])
  await rows.first().click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Delete' }).click()
  await expect(rows).toContainText(['demo:h777_2'])
})
