import type { Page } from '@playwright/test'
import { downloadZip, expect, importPack, test } from './support'
import { textIn } from './support/editor'
import { pick } from './support/inspector'
import { createPack, goTo } from './support/newPack'
import { advancement, downloaded, node, openQuests } from './support/tree'

const META = '{"pack":{"description":"","pack_format":48}}'
const LOAD = 'data/demo/function/load.mcfunction'

async function addObjective(page: Page, name: string) {
  await page.getByRole('button', { name: 'Add objective', exact: true }).click()
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill(name)
}

test('adds an objective to a new load function, and refuses a duplicate (case 3)', async ({
  page,
}) => {
  await createPack(page, { name: 'Demo' })
  await goTo(page, 'Scoreboards')
  await expect(page.getByText('Keep score')).toBeVisible()
  await addObjective(page, 'kills')
  await pick(page, /^What it counts/, 'killed:zombie')
  await page.getByLabel('Display name').fill('The best')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('row', { name: 'kills' })).toContainText('Killed: Zombie')

  await addObjective(page, 'kills')
  await expect(page.getByText('kills already exists')).toBeVisible()
  await page.getByRole('button', { name: 'Cancel' }).click()

  const files = await downloadZip(page)
  expect(Buffer.from(files.get(LOAD)!).toString()).toContain(
    'scoreboard objectives add kills killed:zombie "The best"\n',
  )
  const tag = Buffer.from(files.get('data/minecraft/tags/function/load.json')!).toString()
  expect(JSON.parse(tag)).toEqual({ values: ['demo:load'] })
})

test('pages, filters, removes, undoes and opens the defining function', async ({ page }) => {
  const lines = Array.from({ length: 120 }, (_, n) => `scoreboard objectives add s${n} dummy`)
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': META,
    [LOAD]: [...lines, 'scoreboard players set @a s119 1'].join('\n'),
  })
  await goTo(page, 'Scoreboards')
  await page.getByRole('button', { name: 'Next page' }).click()
  await expect(page.getByRole('rowheader').first()).toHaveText('s50')
  await page.getByLabel('Filter objectives').fill('S119')
  await page.getByRole('button', { name: 'Remove s119' }).click()
  await expect(page.getByText('1 other line still mentions it')).toBeVisible()
  await expect(page.getByText('No objective matches')).toBeVisible()
  await page.getByRole('button', { name: 'Undo', exact: true }).click()
  await page.getByRole('button', { name: 'demo:load' }).click()
  await expect(page).toHaveURL(/functions\/demo:load$/)
})

test('edits an imported objective and a team in place, with rules, values and formulas', async ({
  page,
}) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': META,
    'data/minecraft/tags/function/load.json': '{"values":["demo:load"]}',
    [LOAD]:
      'scoreboard objectives add coins dummy\r\nscoreboard players set $bank coins 50\r\nteam add red\r\n',
  })
  await goTo(page, 'Scoreboards')
  await button('coins').click()
  const sidebar = page.getByRole('figure', { name: 'Sidebar' })
  await expect(sidebar.getByRole('listitem').first()).toHaveText('$bank50')
  await pick(page, /^What it counts/, 'trigger')
  await page.getByText('Keep enabled for everyone').click()
  await button('Add rule').click()
  await page.getByLabel('score reaches').fill('5')
  await button(/Afterwards/).click()
  await page.getByRole('option', { name: 'Reset the score' }).click()
  await button('Add').click()
  await button('Every player').click()
  await page.getByLabel('Starting value of $bank', { exact: true }).fill('1,000')
  await page.keyboard.press('Enter')
  await page.getByRole('textbox', { name: 'Display name' }).click()
  await page.keyboard.type('Gold')
  await expect(sidebar).toContainText('Gold')
  for (const choice of ['Sidebar', 'Hidden', 'Hearts'])
    await page.getByText(choice, { exact: true }).click()
  await expect(sidebar.getByRole('listitem').first()).toHaveText('$bank')

  await page.getByText('Teams (1)').click()
  await page.getByText('Members can hurt each other').click()
  await page.getByText('Objectives (1)').click()
  await button('Formula').click()
  await page.getByRole('textbox', { name: 'Formula' }).fill('total = coins / 0')
  await expect(page.getByText('divides by 0')).toBeVisible()
  await page.keyboard.press('Backspace')
  await page.keyboard.type('2\n')
  await button('Insert…').click()
  await page.getByRole('menuitem', { name: 'Score formula' }).click()
  await page.getByRole('textbox', { name: 'Formula' }).fill('total += 3')
  await page.keyboard.press('Enter')

  const files = await downloadZip(page)
  expect(textIn(files, LOAD)!.split('\r\n')).toEqual([
    'scoreboard objectives add coins trigger "Gold"',
    'scoreboard objectives setdisplay sidebar coins',
    'scoreboard objectives modify coins numberformat blank',
    'scoreboard objectives modify coins rendertype hearts',
    'scoreboard players set $bank coins 1000',
    'team add red',
    'team modify red friendlyFire false',
    'scoreboard objectives add total dummy',
    'scoreboard objectives add demo.math dummy',
    'scoreboard players set #2 demo.math 2',
    '',
  ])
  expect(textIn(files, 'data/demo/function/tick.mcfunction'))
    .toContain(`execute as @a unless score @s coins = @s coins run scoreboard players set @s coins 0
scoreboard players enable @a coins
execute as @a[scores={coins=5..}] at @s run function demo:on_coins
scoreboard players set @a[scores={coins=5..}] coins 0
`)
  const formulas = textIn(files, 'data/demo/function/calculate.mcfunction')
  expect(formulas).toContain('scoreboard players operation @s total /= #2 demo.math\n')
  expect(formulas).toContain('# total += 3\nscoreboard players add @s total 3\n')

  await goTo(page, 'Scoreboards')
  await page.getByRole('row', { name: 'total' }).getByRole('button', { name: '3 writers' }).click()
  await page.getByRole('option').first().click()
  await expect(page).toHaveURL(/functions\/demo:calculate$/)
})

test('"mine 100 stone" is one step from the criteria picker, and one to undo', async ({ page }) => {
  await openQuests(page, { 'data/demo/advancement/miner.json': advancement('Miner', 'root') })
  await node(page, 'Miner').click()
  await pick(page, 'Add criterion', 'score reaches')
  await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click()
  const files = await downloadZip(page)
  expect(textIn(files, LOAD)).toContain('add demo.mined_stone minecraft.mined:minecraft.stone\n')
  expect(textIn(files, 'data/demo/function/tick.mcfunction')).toContain(
    'advancement grant @a[scores={demo.mined_stone=100..}] only demo:miner demo.mined_stone_100\n',
  )
  expect((await downloaded(page, 'miner')).criteria['demo.mined_stone_100']).toEqual({
    trigger: 'minecraft:impossible',
  })
  await page.keyboard.press('Control+z')
  expect([...(await downloadZip(page)).keys()].filter((path) => path.includes('function'))).toEqual(
    [],
  )
})
