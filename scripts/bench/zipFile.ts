import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { zipOf } from '../../src/testing/zips'
import type { TextFiles } from './generatedPack'

const FOLDER = mkdtempSync(join(tmpdir(), 'packwright-bench-'))
process.once('exit', () => rmSync(FOLDER, { recursive: true }))

/** The path of a zip that lasts until exit. Playwright would hand bytes over in a long task of the page. */
export async function zipFile(files: TextFiles): Promise<string> {
  const path = join(FOLDER, `${randomUUID()}.zip`)
  writeFileSync(path, await zipOf(files))
  return path
}
