// What a user does in the editor. The selectors are CSS, since finding by role is itself a long task.
import type { Page } from '@playwright/test'
import { formatRoute, parseRoute, type Screen } from '../../src/store/route'
import { advancementId } from './generatedPack'

export const ANY_NODE = '[data-advancement]'
export const EDITOR_LINES = '.monaco-editor .view-lines'

export function nodeAt(index: number): string {
  return `[data-advancement="${advancementId(index)}"]`
}

/** From the home page to a drawn tree. Gives the milliseconds since the file was chosen. */
export async function importZip(page: Page, zip: string): Promise<number> {
  const input = page.getByLabel('Import pack', { exact: true })
  const drawn = await input.evaluateHandle(
    (element, selector) => ({
      after: new Promise<number>((resolve) => {
        element.addEventListener('change', ({ timeStamp }) => {
          const look = (): void => {
            if (document.querySelector(selector))
              setTimeout(() => resolve(performance.now() - timeStamp))
            else requestAnimationFrame(look)
          }
          look()
        })
      }),
    }),
    ANY_NODE,
  )
  await input.setInputFiles(zip)
  return drawn.evaluate(({ after }) => after)
}

/** Waits until the check has caught up and the pack is saved. */
export async function settle(page: Page): Promise<void> {
  await checked(page)
  await page.locator('[role=status]', { hasText: /^\s*Saved\s*$/ }).waitFor()
}

export async function checked(page: Page): Promise<void> {
  await page.waitForFunction(
    () =>
      document.querySelector('section[aria-label=Problems]')?.textContent.includes('Checked as'),
    undefined,
    { polling: 20 },
  )
}

export async function openZip(page: Page, zip: string): Promise<void> {
  await page.goto('./')
  await importZip(page, zip)
  await settle(page)
}

/** Gives the milliseconds from the click until the download starts. */
export async function exportZip(page: Page): Promise<number> {
  await page.locator('button', { hasText: 'Download zip' }).first().focus()
  const start = performance.now()
  await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')])
  return performance.now() - start
}

export async function show(page: Page, screen: Screen, resource: string): Promise<void> {
  const { packId } = parseRoute(await page.evaluate(() => location.hash))
  await page.evaluate((hash) => (location.hash = hash), formatRoute({ packId, screen, resource }))
}

export function frameButton(name: 'Goal' | 'Challenge'): string {
  return `[aria-label=Frame] button:text-is("${name}")`
}
