import type { Locator, Page } from '@playwright/test'

export function inspector(page: Page): Locator {
  return page.getByRole('complementary', { name: 'Inspector' })
}

/** Opens a picker by its button, searches, and takes the first match. */
export async function pick(page: Page, button: string | RegExp, query: string): Promise<void> {
  await page.getByRole('button', { name: button }).click()
  await page.getByRole('searchbox', { name: /^Search: / }).fill(query)
  await page.getByRole('option').first().click()
}
