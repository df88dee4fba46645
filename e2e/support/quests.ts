import { expect, type Locator, type Page } from '@playwright/test'
import { importPack } from './packs'

/** Its accessible name goes on with its state, such as "done". */
export function nodeStarting(page: Page, name: string): Locator {
  return page
    .getByRole('tabpanel', { name: 'Advancement tree' })
    .getByRole('button', { name: new RegExp(`^${name}`) })
}

/** Imports the chain Quests, Alpha, Beta, Gamma, with Side beside Alpha. */
export async function openChain(
  page: Page,
  { rootTitle = 'Quests', lineEnding = '\n' } = {},
): Promise<void> {
  const file = (title: string, parent?: string): string =>
    JSON.stringify(
      {
        parent,
        display: {
          icon: { id: 'minecraft:apple' },
          title,
          background: parent ? undefined : 'minecraft:block/mud',
          description: 'About',
        },
        criteria: { first: { trigger: 'minecraft:tick' } },
      },
      null,
      2,
    ).replaceAll('\n', lineEnding)
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': '{"pack": {"description": "", "min_format": 121, "max_format": 121}}',
    'data/demo/advancement/root.json': file(rootTitle),
    'data/demo/advancement/a.json': file('Alpha', 'demo:root'),
    'data/demo/advancement/b.json': file('Beta', 'demo:a'),
    'data/demo/advancement/c.json': file('Gamma', 'demo:b'),
    'data/demo/advancement/side.json': file('Side', 'demo:root'),
  })
  await expect(nodeStarting(page, 'Alpha')).toBeVisible()
}
