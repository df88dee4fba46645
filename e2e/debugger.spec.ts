import { expect, importPack, test } from './support'
import { editorLines, focusEditor, treeItem } from './support/editor'
import { goTo } from './support/newPack'

const FILES = {
  'pack.mcmeta': '{"pack": {"pack_format": 48, "description": ""}}',
  'data/demo/function/main.mcfunction':
    '# Counts\nscoreboard objectives add n dummy\nfunction demo:add {by:5}\ntellraw @s {"score":{"name":"#x","objective":"n"}}\nlocate biome plains\nreturn 7',
  'data/demo/function/add.mcfunction': '$scoreboard players add #x n $(by)\nsay added',
  'data/demo/function/forever.mcfunction': 'function demo:forever',
  'data/demo/test/good.mcfunction':
    'scoreboard objectives add n dummy\nfunction demo:add {by:2}\nassert score #x n matches 2',
  'data/demo/test/bad.mcfunction': '# Wrong on purpose\nassert entity @e[type=cow]',
  'data/demo/test/far.mcfunction': 'locate biome plains',
}

test.beforeEach(async ({ page }) => {
  await page.goto('./')
  await importPack(page, FILES)
  await goTo(page, 'Functions')
})

test('stops at a breakpoint, steps, shows the stack, and profiles the run', async ({ page }) => {
  const click = (name) => page.getByRole('button', { name, exact: true }).click()
  const panel = page.getByRole('region', { name: 'Run' })
  await treeItem(page, 'main').click()
  await focusEditor(page)
  for (const key of ['Control+Home', 'ArrowDown', 'ArrowDown', 'F9']) await page.keyboard.press(key)
  // The breakpoint must move down with its command.
  for (const key of ['Control+Home', 'Enter']) await page.keyboard.press(key)
  await click('Run this function')
  await expect(panel).toContainText('Paused before line 4')
  await click('Step into')
  await expect(panel.getByRole('group', { name: 'Call stack' }).getByRole('button')).toHaveText([
    /demo:add line 1/,
    /demo:main line 4/,
  ])
  await expect(editorLines(page)).toContainText('say added')
  await click('Step over')
  await expect(panel.getByRole('group', { name: 'Values' })).toContainText('#x n5')
  await click('Continue')
  await expect(panel).toContainText('Returned 7')
  await expect(panel.getByRole('log')).toContainText(/added5Not simulated: .*demo:main:6/)

  await click('Run this function')
  await page.keyboard.type('10\n')
  await expect(panel).toContainText('Done')
  await treeItem(page, 'forever').click()
  await click('Run this function')
  await expect(panel.getByRole('log')).toContainText('limit of 65,536 commands')

  await click('See the world')
  await page.getByRole('tab', { name: 'Profile' }).click()
  await expect(page.getByRole('row', { name: /demo:add/ }).getByRole('cell')).toHaveText([
    '2',
    '4',
    '2',
    '2',
    '·',
  ])
})

test('the tests panel gives each result, and opens the failing line', async ({ page }) => {
  await goTo(page, 'Play')
  await page.getByRole('tab', { name: 'Tests' }).click()
  await page.getByRole('button', { name: 'Run all tests' }).click()
  await expect(page.getByText('1 failed, 1 unsupported, 1 passed')).toBeVisible()
  await page.getByRole('button', { name: /demo:bad Line 2/ }).click()
  await expect(editorLines(page)).toContainText('Wrong on purpose')
})
