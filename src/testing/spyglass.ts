import { execFile } from 'node:child_process'
import { mkdir, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { SHARED } from './shared'

interface PeerProblem {
  file: string
  line: number
  severity: string
  message: string
}

/** The peer installs itself under TMPDIR with no lock, so test workers must not share one. */
async function ownTempFolder(): Promise<string> {
  const worker = process.env.VITEST_POOL_ID ?? process.env.TEST_PARALLEL_INDEX ?? 0
  const folder = join(tmpdir(), `packwright-worker-${worker}`)
  await mkdir(folder, { recursive: true })
  return folder
}

/** Writes the files to `folder` and gives what Spyglass makes of them. */
export async function checkWithSpyglass(
  files: ReadonlyMap<string, Uint8Array | string>,
  folder: string,
  version: string,
): Promise<{ files: number; problems: PeerProblem[] }> {
  for (const [path, content] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true })
    await writeFile(join(folder, path), content)
  }
  const command = [`${SHARED}/peer/spyglass`, folder, version]
  const env = { ...process.env, TMPDIR: await ownTempFolder() }
  const { stdout } = await promisify(execFile)('bash', command, { env, maxBuffer: 2 ** 28 })
  // oxlint-disable-next-line typescript/no-unsafe-return -- the peer's documented output
  return JSON.parse(stdout)
}
