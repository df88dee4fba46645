import type { Page } from '@playwright/test'
import { downloadZip, expect, importPack, test } from './support'
import { createPack, goTo } from './support/newPack'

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
  await page.getByRole('button', { name: 'What it counts' }).click()
  await page.getByRole('option', { name: 'Something else' }).click()
  await page.getByLabel('Criterion').fill('killed:zombie')
  await page.getByLabel('Display name').fill('The "best"')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('row', { name: 'kills' })).toContainText('Killed: Zombie')

  await addObjective(page, 'kills')
  await expect(page.getByText('kills already exists')).toBeVisible()
  await page.getByRole('button', { name: 'Cancel' }).click()

  const files = await downloadZip(page)
  expect(Buffer.from(files.get(LOAD)!).toString()).toContain(
    'scoreboard objectives add kills killed:zombie "The \\"best\\""\n',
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
