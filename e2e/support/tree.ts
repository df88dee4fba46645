import type { Locator, Page } from '@playwright/test'
import { expect } from '@playwright/test'
import { downloadZip, importPack } from './packs'

export const node = (page: Page, name: string) =>
  page
    .getByRole('tabpanel', { name: 'Advancement tree' })
    .getByRole('button', { name, exact: true })
export const tabs = (page: Page) =>
  page.getByRole('tablist', { name: 'Advancement tabs' }).getByRole('tab')
export const pathTo = (name: string) => `data/demo/advancement/${name}.json`

export function advancement(title: string, parent?: string): string {
  const background = parent ? undefined : 'minecraft:block/mud'
  return JSON.stringify({
    parent: parent && (parent.includes(':') ? parent : `demo:${parent}`),
    display: { icon: { id: 'minecraft:apple' }, title, description: `About ${title}`, background },
    criteria: { tick: { trigger: 'minecraft:tick' } },
  })
}

export async function openQuests(page: Page, more: Record<string, string> = {}): Promise<void> {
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

export async function downloaded(page: Page, name: string) {
  const bytes = (await downloadZip(page)).get(pathTo(name))
  return bytes && JSON.parse(new TextDecoder().decode(bytes))
}

export async function moveTo(page: Page, target: Locator): Promise<void> {
  const box = (await target.boundingBox())!
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 5 })
}

export async function drag(page: Page, source: Locator, ...targets: Locator[]): Promise<void> {
  await moveTo(page, source)
  await page.mouse.down()
  for (const target of targets) await moveTo(page, target)
  await page.mouse.up()
  // dnd-kit swallows clicks for a moment after a drop.
  await page.waitForTimeout(100)
}
