import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { runCli } from '../cli/runCli'
import { zipOf, type Files } from './zips'

const META = '{"pack": {"description": "", "min_format": 121, "max_format": 121}}'

/** Removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'packwright-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** The path of a zip of a pack for 26.3. */
export async function savedPack(files: Files) {
  const zip = join(scratchFolder(), 'pack.zip')
  writeFileSync(zip, await zipOf({ 'pack.mcmeta': META, ...files }))
  return zip
}

export async function callOnPack(command: string, files: Files, ...flags: string[]) {
  const [out, err]: [string[], string[]] = [[], []]
  const output = {
    out: (line: string) => void out.push(line),
    err: (line: string) => void err.push(line),
  }
  const status = await runCli([command, await savedPack(files), ...flags], output)
  return { status, out: out.join('\n'), err: err.join('\n') }
}
