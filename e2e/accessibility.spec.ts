import type { Locator, Page } from '@playwright/test'
import { expect, test } from './support'
import { audit, tabRound } from './support/audit'
import { editorLines, focusEditor, paste, treeItem } from './support/editor'
import { inspector } from './support/inspector'
import { goTo } from './support/newPack'
import { downloaded, node, openQuests } from './support/tree'

test.use({ viewport: { width: 1024, height: 700 }, actionTimeout: 15_000 })
test.describe.configure({ timeout: 360_000 })

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).first()

async function openExample(page: Page): Promise<void> {
  await page.goto('./')
  await button(page, 'Open the example').click()
  await node(page, 'Sack Race').waitFor()
}

async function auditScreen(page: Page, place: string, ready: Locator): Promise<void> {
  await ready.first().waitFor()
  await audit(page, place)
  await tabRound(page, place)
}

/** Opens it by keyboard, from a button or from an item of that button's menu. */
async function auditDialog(page: Page, opener: string | RegExp, item?: string): Promise<void> {
  await button(page, opener).press('Enter')
  if (item) await page.getByRole('menuitem', { name: item }).press('Enter')
  await expect(page.getByRole('menu')).toBeHidden()
  await expect(page.getByRole('dialog')).toBeVisible()
  await audit(page, item ?? String(opener))
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
}

test('every screen passes axe, fits 1024 px and can be crossed with Tab', async ({ page }) => {
  await openExample(page)
  await node(page, 'Firewood Duty').click()
  await auditScreen(page, 'Inspector', inspector(page).getByRole('textbox', { name: 'Title' }))
  await button(page, 'Player view').click()
  await auditScreen(page, 'Player view', button(page, 'Start over'))
  await button(page, 'Close player view').click()
  await button(page, /^Event hooks/).click()
  await auditScreen(page, 'Event hooks', button(page, 'New event hook'))

  await goTo(page, 'Functions')
  await treeItem(page, 'all_badges').click()
  await focusEditor(page)
  await paste(page, 'sya oops\ngive @s minecraft:cake')
  await button(page, 'Problems (1)').click()
  await auditScreen(page, 'Functions', button(page, 'Edit in a form'))
  const title = page.getByRole('heading', { name: 'camp:all_badges' })
  expect(await title.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0)
  await button(page, 'Problems (1)').click()

  await goTo(page, 'Scoreboards')
  await button(page, 'camp.badges').click()
  await auditScreen(page, 'Scoreboards', page.getByRole('complementary'))
  await page.getByText(/^Teams \(/).click()
  await auditScreen(page, 'Teams', button(page, 'Add team'))
  await goTo(page, 'Schedule')
  await auditScreen(page, 'Schedule', button(page, 'Add task'))
  await goTo(page, 'Resources')
  await treeItem(page, 'snack_bag').click()
  await auditScreen(page, 'Resources', page.getByText('Rolls'))
  await goTo(page, 'Files')
  await treeItem(page, 'pack.mcmeta').click()
  await auditScreen(page, 'Files', editorLines(page))
  await button(page, 'Search').click()
  await page.getByRole('searchbox').first().fill('jumps')
  await auditScreen(page, 'Search', button(page, 'Replace this one'))
  await goTo(page, 'Pack')
  await auditScreen(page, 'Pack', button(page, 'Add overlay'))
})

test('every Play panel does too', async ({ page }) => {
  await openExample(page)
  await goTo(page, 'Play')
  await editorLines(page).waitFor()
  await button(page, 'Pause').click()
  const tabs = await page.getByRole('tablist', { name: 'Play panels' }).getByRole('tab').all()
  expect(tabs.length).toBeGreaterThan(1)
  for (const tab of tabs) {
    await tab.click()
    const name = await tab.innerText()
    if (name === 'Tests') await button(page, 'Run all tests').click()
    await auditScreen(page, `Play: ${name}`, page.getByRole('tabpanel'))
  }
})

test('the home page and the dialogs pass axe, and open and close by keyboard', async ({ page }) => {
  await openExample(page)
  await auditDialog(page, 'New tab')
  await auditDialog(page, 'Find an advancement')
  await auditDialog(page, 'Keyboard shortcuts')
  await auditDialog(page, 'Search (Ctrl+K)')
  await auditDialog(page, /^Made for/)
  await auditDialog(page, 'More ways out', 'Save into a world')
  await auditDialog(page, 'More ways out', 'Download Paper plugin')
  await node(page, 'Firewood Duty').click()
  await auditDialog(page, 'Change id')
  await auditDialog(page, /Icon/)
  await goTo(page, 'Functions')
  await treeItem(page, 'all_badges').click()
  await auditDialog(page, 'New function')
  await auditDialog(page, 'Insert…', 'give')
  await auditDialog(page, 'Insert…', 'tellraw')
  await auditDialog(page, 'Insert…', 'Score formula')
  await goTo(page, 'Scoreboards')
  await auditDialog(page, 'Add objective')
  await goTo(page, 'Schedule')
  await auditDialog(page, 'Add task')
  await auditDialog(page, 'Generate…')
  await goTo(page, 'Resources')
  await auditDialog(page, 'New resource')
  await page.getByRole('link', { name: 'Packwright home' }).click()
  await page.getByRole('list', { name: 'Your packs' }).getByRole('listitem').waitFor()
  await audit(page, 'Home')
  await auditDialog(page, 'New pack')
})

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true })

  test('the tree pans, pinches, re-parents, opens its menu and selects', async ({ page }) => {
    await openQuests(page)
    const device = await page.context().newCDPSession(page)
    type Point = { x: number; y: number }
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
      device.send('Input.dispatchTouchEvent', { type, touchPoints })
    const place = async (name: string) => {
      const { x, y, width } = (await node(page, name).boundingBox())!
      return { x: x + width / 2, y: y + width / 2, width }
    }
    const swipe = async (...fingers: [from: Point, to: Point][]) => {
      const at = (share: number) =>
        fingers.map(([from, to]) => ({
          x: from.x + (to.x - from.x) * share,
          y: from.y + (to.y - from.y) * share,
        }))
      // Sent together, or a busy machine would make a long press of it.
      await Promise.all([touch('touchStart', ...at(0)), touch('touchMove', ...at(0.4))])
      for (const share of [0.6, 0.8, 1]) await touch('touchMove', ...at(share))
      await page.evaluate(() => new Promise(requestAnimationFrame))
      await touch('touchEnd')
    }

    const start = await place('Quests')
    await swipe([
      { x: 300, y: 200 },
      { x: 200, y: 230 },
    ])
    await expect.poll(async () => (await place('Quests')).x).toBeCloseTo(start.x - 100, -1)

    // Both fingers land on advancements, and neither is dragged.
    const [root, beta] = [await place('Quests'), await place('Beta')]
    await swipe([root, { x: root.x - 30, y: root.y }], [beta, { x: beta.x + 30, y: beta.y }])
    await expect.poll(async () => (await place('Quests')).width).toBeGreaterThan(start.width * 1.2)
    await expect(button(page, 'Undo')).toBeDisabled()

    await swipe([await place('Beta'), await place('Gamma')])
    await expect(button(page, /^Undo ./)).toBeEnabled()

    await touch('touchStart', await place('Alpha'))
    const menu = page.getByRole('menu', { name: 'Actions' })
    await expect(menu).toBeVisible()
    await touch('touchEnd')
    await audit(page, 'Tree menu')
    await menu.getByRole('menuitem', { name: /^Delete/ }).tap()
    await expect(node(page, 'Alpha')).toBeHidden()

    await button(page, 'Fit to view').tap()
    await node(page, 'Gamma').tap()
    await expect(inspector(page).getByRole('textbox', { name: 'Title' })).toHaveText('Gamma')
    expect((await downloaded(page, 'b')).parent).toBe('demo:c')
  })
})
