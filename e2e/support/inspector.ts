import type { Locator, Page } from '@playwright/test'

export function inspector(page: Page): Locator {
  return page.getByRole('complementary', { name: 'Inspector' })
}

export function treeNode(page: Page, name: string): Locator {
  return page
    .getByRole('tabpanel', { name: 'Advancement tree' })
    .getByRole('button', { name, exact: true })
}

/** Opens a picker by its button, searches, and takes the first match. */
export async function pick(page: Page, button: string | RegExp, query: string): Promise<void> {
  await page.getByRole('button', { name: button }).click()
  await page.getByRole('searchbox', { name: /^Search: / }).fill(query)
  await page.getByRole('option').first().click()
}
