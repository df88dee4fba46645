import { expect, test } from './support'
import { createPack } from './support/newPack'
import {
  advancement,
  downloaded,
  drag,
  moveTo,
  node,
  openQuests,
  pathTo,
  tabs,
} from './support/tree'

test('case 3: adds a tab and a child, and refuses a taken id', async ({ page }) => {
  await createPack(page, { name: 'Demo' })
  await page.getByRole('button', { name: 'New tab' }).click()
  await page.keyboard.type('Quests\n')
  await expect(tabs(page)).toHaveText(['Quests'])
  await page.getByRole('button', { name: 'Add an advancement after Quests' }).click()
  await page.keyboard.type('Root')
  await expect(page.getByText('demo:quests/root already exists.')).toBeVisible()
  await page.keyboard.type(' Beer\n')
  await expect(node(page, 'Root Beer')).toHaveAttribute('aria-pressed', 'true')
  await expect(page.getByRole('tooltip')).toBeHidden()
  expect((await downloaded(page, 'quests/root_beer')).parent).toBe('demo:quests/root')
})

test('drags to another parent, and refuses a loop', async ({ page }) => {
  await openQuests(page)
  await moveTo(page, node(page, 'Alpha'))
  await page.mouse.down()
  await moveTo(page, node(page, 'Beta'))
  await expect(page.getByText('Cannot go under its own branch')).toBeVisible()
  await page.mouse.up()
  await expect(page.getByText('cannot go under itself')).toBeVisible()
  await drag(page, node(page, 'Beta'), node(page, 'Gamma'))
  expect((await downloaded(page, 'b')).parent).toBe('demo:c')
})

test('case 22: a root dragged under a node of another tab loses its background', async ({
  page,
}) => {
  await openQuests(page)
  await tabs(page).filter({ hasText: 'Side' }).click()
  await drag(page, node(page, 'Side'), tabs(page).first(), node(page, 'Beta'))
  await expect(tabs(page)).toHaveText(['Quests'])
  const side = await downloaded(page, 'side')
  expect([side.parent, side.display.background]).toEqual(['demo:b', undefined])
})

test('case 22: a detached child gains a background', async ({ page }) => {
  await openQuests(page)
  await drag(page, node(page, 'Alpha'), page.getByRole('button', { name: 'New tab' }))
  await expect(tabs(page)).toHaveText(['Alpha', 'Quests', 'Side'])
  await page.keyboard.press('ControlOrMeta+z')
  await expect(tabs(page)).toHaveText(['Quests', 'Side'])
  await page.getByRole('button', { name: 'Move to its own tab' }).click()
  const alpha = await downloaded(page, 'a')
  expect([alpha.parent, alpha.display.background]).toEqual([undefined, 'minecraft:block/mud'])
})

test('walks and deletes by keyboard, and undoes from the notice', async ({ page }) => {
  await openQuests(page)
  await node(page, 'Gamma').click()
  await expect(page.getByRole('tooltip')).toContainText('About Gamma')
  await page.keyboard.press('ArrowUp')
  await expect(node(page, 'Alpha')).toBeFocused()
  await page.keyboard.press('Delete')
  await page.getByRole('button', { name: 'Delete all 2' }).click()
  await expect(node(page, 'Beta')).toBeHidden()
  await page.getByRole('button', { name: 'Undo', exact: true }).last().click()
  await node(page, 'Alpha').click()
  await page.keyboard.press('Delete')
  await page.getByRole('button', { name: 'Delete only this' }).click()
  await expect(node(page, 'Alpha')).toBeHidden()
  expect((await downloaded(page, 'b')).parent).toBe('demo:root')
})

test('draws only a part of a large tab, and goes to the node in the URL', async ({ page }) => {
  const many = Array.from({ length: 2000 }, (_, at) => [
    pathTo(`n${at}`),
    advancement(`N${at}`, 'c'),
  ])
  await openQuests(page, Object.fromEntries(many))
  expect(await page.getByRole('tabpanel').getByRole('button').count()).toBeLessThan(200)
  await page.goto(`${page.url().replace(/\/advancements.*/, '')}/advancements/demo:n999`)
  await expect(node(page, 'N999')).toBeInViewport()
  await page.getByTitle('Minimap').click({ position: { x: 50, y: 5 } })
  await expect(node(page, 'N0')).toBeInViewport()
})
