import { expect, type Page } from '@playwright/test'
import type { GameVersion } from '../../src/game/versions'

/** Opens the home page, makes a pack and waits for its editor. */
export async function createPack(
  page: Page,
  { name, version }: { name: string; version?: GameVersion },
): Promise<void> {
  await page.goto('./')
  await page.getByRole('button', { name: 'New pack' }).click()
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('Name', { exact: true }).fill(name)
  if (version) {
    await dialog.getByRole('button', { name: 'Minecraft version' }).click()
    await page.locator(`[role=option][data-key="${version}"]`).click()
  }
  await dialog.getByRole('button', { name: 'Create pack' }).click()
  await expect(page.getByRole('navigation', { name: 'Screens' })).toBeVisible()
}

export async function goTo(
  page: Page,
  screen:
    | 'Advancements'
    | 'Functions'
    | 'Scoreboards'
    | 'Schedule'
    | 'Resources'
    | 'Files'
    | 'Play'
    | 'Pack',
): Promise<void> {
  await page
    .getByRole('navigation', { name: 'Screens' })
    .getByRole('button', { name: screen, exact: true })
    .click()
}
