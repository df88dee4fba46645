import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { zipOf } from '../../src/testing/zips'
import type { TextFiles } from './generatedPack'

/** The path of a zip that lasts until exit. Playwright would hand bytes over in a long task of the page. */
export async function zipFile(files: TextFiles): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'packwright-bench-'))
  process.once('exit', () => rmSync(folder, { recursive: true }))
  const path = join(folder, 'bench.zip')
  writeFileSync(path, await zipOf(files))
  return path
}
