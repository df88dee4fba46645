import type { Locator, Page } from '@playwright/test'
import { downloadZip, expect, importPack, test } from './support'
import { createPack } from './support/newPack'

const node = (page: Page, name: string) =>
  page
    .getByRole('tabpanel', { name: 'Advancement tree' })
    .getByRole('button', { name, exact: true })
const tabs = (page: Page) =>
  page.getByRole('tablist', { name: 'Advancement tabs' }).getByRole('tab')
const pathTo = (name: string) => `data/demo/advancement/${name}.json`

function advancement(title: string, parent?: string): string {
  const background = parent ? undefined : 'minecraft:block/mud'
  return JSON.stringify({
    parent: parent && `demo:${parent}`,
    display: { icon: { id: 'minecraft:apple' }, title, description: `About ${title}`, background },
    criteria: { tick: { trigger: 'minecraft:tick' } },
  })
}

async function openQuests(page: Page, more: Record<string, string> = {}): Promise<void> {
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': '{"pack": {"description": "", "min_format": 121, "max_format": 121}}',
    [pathTo('root')]: advancement('Quests'),
    [pathTo('a')]: advancement('Alpha', 'root'),
    [pathTo('b')]: advancement('Beta', 'a'),
    [pathTo('c')]: advancement('Gamma', 'root'),
    [pathTo('side')]: advancement('Side'),
    ...more,
  })
  await expect(node(page, 'Quests')).toBeVisible()
}

async function downloaded(page: Page, name: string) {
  const bytes = (await downloadZip(page)).get(pathTo(name))
  return bytes && JSON.parse(new TextDecoder().decode(bytes))
}

async function moveTo(page: Page, target: Locator): Promise<void> {
  const box = (await target.boundingBox())!
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 5 })
}

async function drag(page: Page, source: Locator, ...targets: Locator[]): Promise<void> {
  await moveTo(page, source)
  await page.mouse.down()
  for (const target of targets) await moveTo(page, target)
  await page.mouse.up()
  // dnd-kit swallows clicks for a moment after a drop.
  await page.waitForTimeout(100)
}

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
  expect((await downloaded(page, 'quests/root_beer')).parent).toBe('demo:quests/root')
})

test('drags to another parent, and refuses a loop', async ({ page }) => {
  await openQuests(page)
  await drag(page, node(page, 'Alpha'), node(page, 'Beta'))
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
})
