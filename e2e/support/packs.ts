import { readFile } from 'node:fs/promises'
import { expect, type Page } from '@playwright/test'
import { unzip, zipOf, type Files } from '../../src/testing/zips'

/** Clicks "Download zip" and returns the zip's files by path. */
export async function downloadZip(page: Page): Promise<Map<string, Uint8Array>> {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download zip', exact: true }).first().click(),
  ])
  return unzip(await readFile(await download.path()))
}

/** Gives "Import pack" the path of a zip, or files to zip under `name`. */
export async function importPack(
  page: Page,
  source: Files | string,
  name = 'pack.zip',
): Promise<void> {
  await page
    .getByLabel('Import pack', { exact: true })
    .setInputFiles(
      typeof source === 'string'
        ? source
        : { name, mimeType: 'application/zip', buffer: await zipOf(source) },
    )
}

export async function expectSaved(page: Page): Promise<void> {
  await expect(page.getByRole('status').filter({ hasText: /^\s*Saved\s*$/ })).toBeVisible()
}
